source: "Schneider Bautabellen, 21st edition, Example 8-41, as in SOFiSTiK DCE-EN29"
read: second_hand
note:
  en: >-
    It rounds chi, takes M_cr from DIN 18800 and does not use the factor f.
  ar: >-
    يدوّر المصدر معامل التحنيب، ويأخذ M_cr من DIN 18800، ولا يستعمل المعامل f.
tolerance: 1.5 %
design: {parameters: {gamma_M1: 1.1}}
element:
  type: member
  section: HEA 200
  steel: S235
  length: 8 m
  L_cr_z: 4 m
  L_cr_T: 4 m
  L_LT: 4 m
  ltb_method: rolled
  given: {M_cr: 220.9 kNm, C_mLT: 0.8}
  cases:
    - {N_c_Ed: 300 kN, M_y_Ed: 32 kNm, diagram_y: udl}
variants:
  - figures:
      lambda_y: 1.029
      chi_y: 0.58
      lambda_z: 0.855
      chi_z: 0.63
      lambda_LT: 0.676
      chi_LT: 0.88
      C_my: 0.95
      k_yy: 1.292
      k_zy: 0.936
      U_NM_y: 0.96
      U_NM_z: 0.79
