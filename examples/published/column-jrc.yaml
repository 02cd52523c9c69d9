source: "JRC workshop 2014, Design of steel buildings with worked examples (Simoes), Example 1"
read: second_hand
note:
  en: >-
    It rounds chi to two places.
  ar: >-
    يدوّر المصدر معامل التحنيب إلى منزلتين.
tolerance: 1.5 %
element:
  type: member
  section: HEB 340
  steel: S355
  length: 4.335 m
  cases:
    - {N_c_Ed: 3326 kN}
variants:
  - figures:
      ct_w: 20.25
      ct_f: 5.44
      section_class: 1
      N_c_Rd: 6067 kN
      lambda_y: 0.39
      lambda_z: 0.75
      chi_z: 0.69
      N_b_z_Rd: 4186.2 kN
