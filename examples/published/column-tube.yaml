source: "Gardner and Nethercot, Designers' Guide to EN 1993-1-1, 2nd edition, Example 6.7"
read: second_hand
tolerance: 1.5 %
design: {annex: UK}
element:
  type: member
  section: CHS 244.5x10
  finish: hot
  steel: S355
  length: 4 m
  cases:
    - {N_c_Ed: 2110 kN}
variants:
  - figures:
      section_class: 1
      N_c_Rd: 2616 kN
      N_cr_y: 6571 kN
      lambda_y: 0.63
      chi_y: 0.88
      N_b_y_Rd: 2297 kN
