source: "Gardner and Nethercot, Designers' Guide to EN 1993-1-1, 2nd edition, Example 13.3"
read: second_hand
note:
  en: >-
    A cold-formed channel, which belongs to EN 1993-1-3. Its properties and N_cr_TF are given, so this confirms only
    the steps from them to the resistance.
  ar: >-
    مجراة مشكلة على البارد، وهي من اختصاص EN 1993-1-3. خواصها وقوتها الحرجة معطاة، فلا يؤكد المثال إلا الخطوات منها
    إلى المقاومة.
tolerance: 1.5 %
element:
  type: member
  section: {shape: channel, h: 100 mm, b: 50 mm, t_w: 3 mm, t_f: 3 mm, r: 1 mm}
  steel: {f_y: 280 MPa, f_u: 360 MPa}
  length: 1.5 m
  given: {section_class: 4, A_eff: 549 mm2, I_y: 85.41 cm4, I_z: 13.76 cm4, N_cr_TF: 114 kN}
  cases:
    - {N_c_Ed: 10 kN}
variants:
  - figures:
      N_cr_y: 787 kN
      N_cr_z: 127 kN
      lambda_T: 1.16
      chi_T: 0.45
      N_b_T_Rd: 69.2 kN
