source: "New Steel Construction, Technical Digest 2018, page 9"
read: second_hand
tolerance: 1.5 %
design: {annex: UK}
element:
  type: member
  section: UB 457x152x82
  steel: S355
  length: 4 m
  ltb_method: rolled
  cases:
    - {N_c_Ed: 800 kN, M_y_Ed: 60 kNm, psi_y: 0, M_z_Ed: 15 kNm, psi_z: 0}
variants:
  - figures:
      N_b_y_Rd: 3560 kN
      N_b_z_Rd: 1200 kN
      M_b_Rd: 518 kNm
      M_c_z_Rd: 82.8 kNm
      k_yy: 0.61
      k_yz: 0.70
      k_zy: 0.81
      k_zz: 1.16
      U_NM_y: 0.42
      U_NM_z: 0.97
