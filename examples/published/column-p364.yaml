source: "SCI P364, Example 9"
read: second_hand
note:
  en: >-
    It rounds chi to two places. N_b_y_Rd is the Blue Book value that it quotes.
  ar: >-
    يدوّر المصدر معامل التحنيب إلى منزلتين، وينقل قيمة N_b_y_Rd عن الكتاب الأزرق.
tolerance: 1.5 %
design: {annex: UK}
element:
  type: member
  section: UC 356x368x129
  steel: S355
  length: 6 m
  cases:
    - {N_c_Ed: 3500 kN}
variants:
  - figures:
      f_y: 345 MPa
      section_class: 3
      N_c_Rd: 5658 kN
      lambda_z: 0.82
      chi_z: 0.65
      N_b_z_Rd: 3678 kN
      N_b_y_Rd: 5010 kN
      N_cr_T: 11.0 MN
      lambda_T: 0.72
      chi_T: 0.71
      N_b_T_Rd: 4017 kN
