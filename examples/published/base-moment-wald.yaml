source: "F. Wald, Bolts, welds, column base, JRC workshop, Brussels 2014, the base under moment"
read: second_hand
note:
  en: >-
    The transcription reworks each step, and does not always tell the slides' figures from its own. The anchors' f_ub and L_b
    are given as stated; their class and the grout are ours. The second variant also gives its f_jd, effective length and k_13,
    to test the steps that follow. codecheck fails this base under the published moment.
  ar: >-
    يعيد الناقل حساب كل خطوة، ولا يميز دائماً قيم الشرائح من قيمه. أُعطيت f_ub وL_b لبراغي الإرساء كما وردتا، أما صنفها وسماكة
    المونة فمن عندنا. تُعطى في الحالة الثانية أيضاً قيم المصدر للمقاومة f_jd وللطول الفعال وللمعامل k_13، لاختبار الخطوات التالية.
    لا تتحقق هذه القاعدة في برنامجنا تحت العزم المنشور.
tolerance: 0.5 %
element:
  type: column_base
  column: {section: HEB 200, steel: S235}
  plate: {h: 420 mm, b: 420 mm, t: 30 mm, steel: S235}
  concrete: {f_ck: 16 MPa, grout: 30 mm, h: 1600 mm, b: 1600 mm, depth: 1000 mm}
  anchors: {size: M24, grade: 4.6, s_h: 320 mm, s_b: 240 mm}
  weld: 6 mm
  given: {f_ub: 360 MPa, L_b: 261.5 mm}
  cases: [{N_c_Ed: 500 kN, M_Ed: 103.1 kNm}]
variants:
  - name: as stated
    figures:
      m_T: 53.2 mm
      F_T_3_Rd: 183.0 kN
      k_16: 2.70 mm
      z_C: 92.5 mm
      f_jd:
        published: 24.0 MPa
        right: 2 / 3 * 3 * 16 / 1.5
        reason:
          en: >-
            It spreads the load by a factor of 3.38. EN 1992-1-1 (6.63) allows at most 3.
          ar: >-
            يوزع المصدر الحمولة بمعامل 3.38، ولا تسمح العلاقة (6.63) من EN 1992-1-1 بأكثر من 3.
      l_eff_1:
        published: 210 mm
        right: 0.5 * (200 + 2 * (60 - 0.8 * sqrt(2) * 6))
        reason:
          en: >-
            It takes half the plate's width, as Table 6.6 does. codecheck chooses to count the plate as at most 2 m wider
            than the column, m being the anchors' lever arm.
          ar: >-
            يأخذ المصدر نصف عرض الصفيحة، كما في الجدول 6.6. ويختار برنامجنا ألا يزيد عرض الصفيحة المحسوب على عرض العمود بأكثر
            من ضعفي ذراع براغي الإرساء.
      k_13:
        published: 13.8 mm
        where:
          c: 30 * sqrt(235 / (3 * 2 / 3 * 3 * 16 / 1.5))
          E_c: 22000 * ((16 + 8) / 10) ** 0.3
        right: E_c * sqrt((15 + 2 * c) * (200 + 2 * c)) / (1.275 * 210000)
        reason:
          en: >-
            It takes an area of t_f + 2.5 t by the flange's width, and a lower modulus. Table 6.11 takes the T-stub of 6.2.5,
            which is larger.
          ar: >-
            يأخذ المصدر مساحة بعداها t_f + 2.5 t وعرض الجناح، ومعامل مرونة أصغر. يأخذ الجدول 6.11 مساحة المقطع T المكافئ في
            البند 6.2.5، وهي أكبر.
      M_j_Rd:
        published: 103.1 kNm
        where: {F_T: 2 * 0.9 * 360 * 353 / 1.25, e: 103100 / 500}
        right: F_T * (160 + 92.5) / (1 - 92.5 / e)
        reason:
          en: >-
            It holds the axial force, and moves the compression out to 108 mm from the axis. Table 6.7 holds the ratio of
            moment to force, and keeps the compression under the flange.
          ar: >-
            يثبّت المصدر القوة المحورية، وينقل مركز الضغط إلى بعد 108 mm عن المحور. أما الجدول 6.7 فيثبّت نسبة العزم إلى القوة،
            ويبقي مركز الضغط تحت الجناح.
  - name: its components
    element: {given: {f_jd: 24 MPa, l_eff_1: 210 mm, k_13: 13.8 mm}}
    figures:
      c_base: 54.2 mm
      l_eff_C: 308.4 mm
      k_15: 16.0 mm
      k_T: 2.31 mm
      e_k: 56.4 mm
      S_j_ini:
        published: 20799 kNm/rad
        where:
          k_T: 1 / (261.5 / (2 * 353) + (60 - 0.8 * sqrt(2) * 6) ** 3 / (0.425 * 210 * 30 ** 3))
          pull: (103100000 - 500000 * 92.5) / 252.5
          push: (103100000 + 500000 * 160) / 252.5
        right: 103100000 * 252.5 * 210000 / (pull / k_T + push / 13.8)
        reason:
          en: >-
            It adds e_k to a positive e. In Table 6.12 e is negative under compression, which stiffens the base. The right
            value is the moment over the rotation that the two springs give.
          ar: >-
            يجمع المصدر e_k إلى قيمة موجبة للامركزية e. وهي في الجدول 6.12 سالبة تحت الضغط، فالضغط يزيد صلابة القاعدة. القيمة
            الصحيحة هي العزم مقسوماً على الدوران الذي يعطيه النابضان.
