source: "Seaburg and Carter, AISC Design Guide 9, Torsional Analysis of Structural Steel Members, example 5.1"
read: second_hand
note:
  en: >-
    From two programs' tests. It confirms the elastic analysis of a central torque between forks, and no resistance of EN 1993.
    The W10x49 is three plates, with the quoted torsion constant. Inches and kips are converted: the torque is 90 kip in, and
    60 kip in for the twist. The moduli are the guide's. The figures are in inches and ksi; the steel is ours.
  ar: >-
    منقول من اختبارات برنامجين. يؤكد التحليل المرن لعزم فتل في منتصف المجاز بين مسندين شوكيين، ولا يؤكد أي مقاومة في EN 1993.
    مُثّل المقطع W10x49 بثلاث صفائح، مع ثابت الفتل المنقول. حُوّلت الواحدات الأمريكية: عزم الفتل 90 kip in، ولزاوية الفتل
    60 kip in. معاملا المرونة من الدليل. القيم بالإنش وبواحدة ksi، والفولاذ من عندنا.
tolerance: 1 %
element:
  type: member
  section: {shape: welded_I, h: 254 mm, b: 254 mm, t_w: 8.636 mm, t_f: 14.224 mm}
  steel: S355
  length: 4572 mm
  given: {I_t: 578562 mm4, E: 199948 MPa, G: 77221 MPa}
variants:
  - name: factored
    element: {cases: [{torsion: point, T_Ed: 5.0843 kNm, M_y_Ed: 76.265 kNm, V_z_Ed: 33.36 kN}]}
    figures:
      I_w: {published: 2070, read_as: x / 25.4 ** 6}
      a_T: {published: 62.1, read_as: x / 25.4}
      sigma_w_Ed:
        published: "28.0"
        read_as: x / 6.89476
        where:
          GJ: 77221 * 578562
          a: sqrt(199948 * 14.224 * 254 ** 3 * (254 - 14.224) ** 2 / 24 / GJ)
        right: 199948 * 254 * (254 - 14.224) / 4 * 10168600 / (2 * GJ * a) * tanh(4572 / (2 * a)) / 6.89476
        reason:
          en: >-
            It fits a coefficient of 0.44, as read from a chart. The closed form gives 0.448.
          ar: >-
            توافق القيمة معاملاً قدره 0.44، كما يُقرأ من مخطط بياني. تعطي الصيغة المغلقة 0.448.
  - name: in service
    element: {cases: [{torsion: point, T_Ed: 3.3895 kNm, M_y_Ed: 50.843 kNm}]}
    figures:
      phi_T:
        published: 0.062
        where:
          GJ: 77221 * 578562
          a: sqrt(199948 * 14.224 * 254 ** 3 * (254 - 14.224) ** 2 / 24 / GJ)
        right: 6779000 / (2 * GJ) * (4572 / 2 - a * tanh(4572 / (2 * a)))
        reason:
          en: >-
            It fits a coefficient of 0.09, as read from a chart. The closed form gives 0.095.
          ar: >-
            توافق القيمة معاملاً قدره 0.09، كما يُقرأ من مخطط بياني. تعطي الصيغة المغلقة 0.095.
