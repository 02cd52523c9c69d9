source: "ECCS publication 119, Worked Example 5, pieced together from three software manuals"
read: second_hand
note:
  en: >-
    The ordinates are those of 170 kN/m between end moments of -100 kNm. Its b_LT, c_LT, d_LT and e_LT follow only
    if chi_LT of 6.3.2.2 is divided by f, which the standard allows in 6.3.2.3 alone: the second variant gives that
    value. Its final ratios were not seen.
  ar: >-
    الإحداثيات لحمل موزع بين عزمين طرفيين. لا تنتج معاملات التفاعل في الحالة الثانية إلا بقسمة chi_LT من البند
    6.3.2.2 على f، وهو ما لا يجيزه المعيار إلا في البند 6.3.2.3، فأُعطيت تلك القيمة فيها. لم نطّلع على نسبه
    النهائية.
tolerance: 1.5 %
element:
  type: member
  section: IPE 500
  steel: S235
  length: 3.75 m
  interaction: annex_A
  load_position: shear_centre
  given: {C_1: 1.2}
  cases:
    - {N_c_Ed: 500 kN, M_y_Ed: [-100.00 kNm, 30.74 kNm, 124.12 kNm, 180.15 kNm, 198.83 kNm, 180.15 kNm, 124.12 kNm, 30.74 kNm, -100.00 kNm], M_z_Ed: 25 kNm, psi_z: 0}
variants:
  - name: as stated
    figures:
      N_cr_z: 3156.6 kN
      N_cr_T: 5880.5 kN
      lambda_z: 0.927
      chi_z: 0.644
      M_cr_0: 899.4 kNm
      lambda_0: 0.757
      lambda_LT: 0.695
      chi_LT: 0.787
      mu_y: 1.00
      mu_z: 0.937
      w_y: 1.138
      w_z: 1.5
      a_LT: 0.998
      C_my_0: 0.999
      C_mz_0: 0.771
  - name: with f
    element: {given: {chi_LT: 0.8237}}
    figures:
      b_LT: 0.043
      c_LT: 0.468
      d_LT: 0.347
      e_LT: 0.719
      C_yy: 0.981
