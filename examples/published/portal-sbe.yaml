source: "Steel Buildings in Europe, Single-Storey Part 4 (2009), Appendix D"
read: in_part
note:
  en: >-
    Both find the rafter's compression too large for (5.2), so alpha_cr is not compared. The rafter is taken from its printed
    second moment of area. The column's section is ours, and enters no figure. The force is that on one of the two columns.
  ar: >-
    يجد المصدر وبرنامجنا أن ضغط الجائز المائل أكبر مما تسمح به العلاقة (5.2)، فلا يُقارن alpha_cr. أُخذ مقطع الجائز من عزم
    عطالته المطبوع. مقطع العمود من عندنا، ولا يدخل في أي قيمة. القوة هي المطبقة على أحد العمودين.
tolerance: 1 %
element:
  type: storey
  section: IPE 500
  steel: S355
  height: 6 m
  columns: 2
  analysis: first_order
  roof_slope: 0.0875
  beam: IPE 450
  beam_span: 30.1 m
  cases: [{V_Ed: 336 kN, H_Ed: 1.68 kN, delta_H_Ed: 1.6 mm, N_beam_Ed: 130 kN}]
variants:
  - figures:
      N_cr_beam: 772 kN
      phi: 0.00356
      H_phi:
        published: 0.60 kN
        read_as: x / 2
        right: 168000 / 200 * 2 / sqrt(6) * sqrt(0.5 * (1 + 1 / 2))
        reason:
          en: >-
            Its phi is rounded upwards, and then the force.
          ar: >-
            قيمة phi في المصدر مدوّرة إلى الأعلى، ثم دُوّرت القوة.
