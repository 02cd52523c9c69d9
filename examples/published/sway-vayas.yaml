source: "Vayas, Ermopoulos and Ioannidis, Design of Steel Structures to Eurocodes, example 9.32, page 504"
read: in_part
note:
  en: >-
    Only this page was read, and it does not name its book: the attribution is ours. So is the column's section, which enters
    no figure. The page gives no sway, so alpha_cr is not compared. It prints phi as 1/280, from rounded factors.
  ar: >-
    قُرئت هذه الصفحة وحدها، وهي لا تذكر اسم كتابها، فنسبتها إليه من عندنا. وكذلك مقطع العمود، ولا يدخل في أي قيمة. لا تعطي
    الصفحة الانزياح الجانبي، فلا يُقارن alpha_cr. وتطبع phi بالشكل 1/280 من معاملات مدوّرة.
tolerance: 1.5 %
element:
  type: storey
  section: HEB 200
  steel: S235
  height: 6 m
  columns: 2
  analysis: first_order
  cases: [{V_Ed: 72 kN, H_Ed: 9 kN}]
variants:
  - figures:
      alpha_height: 0.82
      alpha_m: 0.87
      phi: {published: 280, read_as: 1 / x}
      H_design: 9.26 kN
      H_phi:
        published: 0.26 kN
        right: 72000 / 200 * 2 / sqrt(6) * sqrt(0.5 * (1 + 1 / 2))
        reason:
          en: >-
            It rounds both factors upwards, and then the force.
          ar: >-
            يدوّر المصدر المعاملين إلى الأعلى، ثم يدوّر القوة.
