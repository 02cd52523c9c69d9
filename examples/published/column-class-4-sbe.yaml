source: "Steel Buildings in Europe, Single-Storey Part 5 (2009), 4.1.1, the upper chord"
read: in_part
note:
  en: >-
    Its web is class 4. Its small moment is left out, since the page with the diagram was not read.
  ar: >-
    جسد المقطع من الصنف 4. أُهمل عزمه الصغير، إذ لم تُقرأ الصفحة التي فيها مخطط العزم.
tolerance: 0.5 %
element:
  type: member
  section: IPE 330
  steel: S355
  length: 2151 mm
  L_cr_y: 8504 mm
  L_cr_z: 1936 mm
  cases: [{N_c_Ed: 1477 kN}]
variants:
  - figures:
      A_eff: 6095 mm2
      N_cr_y: 3373 kN
      N_cr_z: 4357 kN
      chi_y: 0.7952
      chi_z: 0.781
      N_b_y_Rd: 1720 kN
      N_b_z_Rd: 1690 kN
