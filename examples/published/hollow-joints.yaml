source: "Corus Tubes, Design of SHS welded joints, chapter 6"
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
  chord: {section: CHS 219.1x10, steel: S275, finish: hot}
  cases: [{N_0_c_Ed: 0 kN, N_1_c_Ed: 100 kN, N_2_t_Ed: 100 kN}]
variants:
  - name: CHS 139.7x5
    element: {gap: 12.5 mm, braces: [&b1 {section: CHS 139.7x5, steel: S275, finish: hot, angle: 55 deg}, *b1]}
    figures:
      N_face_1_Rd: 577.7 kN
      N_punch_1_Rd: 944.6 kN
  - name: CHS 114.3x5
    element: {gap: 13.9 mm, braces: [&b2 {section: CHS 114.3x5, steel: S275, finish: hot, angle: 55 deg}, *b2]}
    figures:
      N_face_1_Rd: 492.9 kN
      N_punch_1_Rd: 772.8 kN
  - name: CHS 88.9x3.2
    element: {gap: 44.9 mm, braces: [&b3 {section: CHS 88.9x3.2, steel: S275, finish: hot, angle: 55 deg}, *b3]}
    figures:
      N_face_1_Rd: 360.9 kN
      N_punch_1_Rd: 601.1 kN
  - name: CHS 168.3x5
    element: {gap: 12.5 mm, braces: [&b4 {section: CHS 168.3x5, steel: S275, finish: hot, angle: 55 deg}, *b4]}
    figures:
      N_face_1_Rd: 670.3 kN
      N_punch_1_Rd: 1138.0 kN
