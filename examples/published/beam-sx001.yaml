source: "Access Steel SX001a; also Steel Buildings in Europe, Multi-Storey Part 4, A.1"
read: second_hand
tolerance: 1.5 %
design: {parameters: {G: 80770 MPa}}
element:
  type: member
  section: IPE 330
  steel: S235
  length: 5.7 m
  ltb_method: rolled
  load_position: destabilising
  cases:
    - {M_y_Ed: 90.48 kNm, diagram_y: udl, V_z_Ed: 63.5 kN}
variants:
  - figures:
      M_c_y_Rd: 189.01 kNm
      A_v_z: 3080 mm2
      V_pl_z_Rd: 417.9 kN
      C_1: 1.127
      C_2: 0.454
      M_cr: 113.9 kNm
      lambda_LT: 1.288
      chi_LT: 0.48
      k_c: 0.94
      f: 0.984
      M_b_Rd: 92.24 kNm
