source: "CSI ETABS verification, EN 3-2005 Example 002, after the Designers' Guide, Example 6.5"
read: second_hand
tolerance: 1.5 %
element:
  type: member
  section: UB 406x178x74
  steel: S275
  length: 1.4 m
  lateral_restraint: continuous
  cases:
    - {V_z_Ed: 525 kN, M_y_Ed: 367.5 kNm}
variants:
  - figures:
      section_class: 1
      A_v_z: 4341 mm2
      V_pl_z_Rd: 689.2 kN
      M_c_y_Rd: 412.8 kNm
      rho_z: 0.27
      M_y_V_Rd: 386.8 kNm
