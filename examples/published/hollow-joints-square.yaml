source: "Corus Tubes, Design of SHS welded joints, chapter 6, the girder of square sections"
read: second_hand
note:
  en: >-
    The book is older than EN 1993-1-8:2005. Its chord is in tension, so the chord's stress factor is not tested.
  ar: >-
    الكتاب أقدم من EN 1993-1-8:2005. وتره مشدود، فلا يُختبر معامل إجهاد الوتر.
tolerance: 0.5 %
element:
  type: hollow_joint
  kind: K
  gap: 40 mm
  chord: {section: SHS 150x150x12.5, steel: S275, finish: hot}
variants:
  - name: SHS 80x80x8
    element:
      braces: [&b1 {section: SHS 80x80x8, steel: S275, finish: hot, angle: 55 deg}, *b1]
      cases: [{N_0_c_Ed: 0 kN, N_1_c_Ed: 548 kN, N_2_t_Ed: 548 kN}]
    figures:
      N_face_1_Rd: 609.9 kN
      N_shear_1_Rd: 821.8 kN
      N_punch_1_Rd: 828.6 kN
      N_brace_1_Rd: 633.6 kN
  - name: SHS 90x90x5
    element:
      braces: [&b2 {section: SHS 90x90x5, steel: S275, finish: hot, angle: 55 deg}, *b2]
      cases: [{N_0_c_Ed: 0 kN, N_1_c_Ed: 427 kN, N_2_t_Ed: 427 kN}]
    figures:
      N_face_1_Rd: 686.1 kN
      N_shear_1_Rd: 821.8 kN
      N_punch_1_Rd: 932.2 kN
      N_brace_1_Rd: 467.5 kN
  - name: SHS 70x70x3
    element:
      braces: [&b3 {section: {shape: SHS, b: 70 mm, t: 3 mm}, steel: S275, finish: hot, angle: 55 deg}, *b3]
      cases: [{N_0_c_Ed: 0 kN, N_1_c_Ed: 183 kN, N_2_t_Ed: 183 kN}]
    figures:
      N_face_1_Rd: 533.7 kN
      N_shear_1_Rd: 821.8 kN
      N_punch_1_Rd: 725.0 kN
      N_brace_1_Rd: 221.1 kN
