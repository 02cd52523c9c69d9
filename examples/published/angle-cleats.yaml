source: "Steel Buildings in Europe, Multi-Storey Part 5 (2009), example 4.4"
read: second_hand
note:
  en: >-
    It rounds alpha_b to 0.61 and m to 31 mm.
  ar: >-
    يدوّر المصدر alpha_b إلى 0.61، والبعد m إلى 31 mm.
tolerance: 2 %
checks_read_as: 100 kN / x
element:
  type: angle_cleats
  beam: {section: {shape: rolled_I, h: 547 mm, b: 210 mm, t_w: 9 mm, t_f: 15.7 mm, r: 24 mm}, steel: S275, e_1: 90 mm, e_2: 40 mm}
  cleats: {section: L 90x90x10, h: 430 mm, steel: S275}
  bolts: {size: M20, grade: 8.8, rows: 6, p_1: 70 mm, e_1: 40 mm, d_w: 37 mm}
  z: 50 mm
  gauge: 109 mm
  cases: [{V_Ed: 100 kN, N_tie_Ed: 100 kN}]
variants:
  - figures:
      bolts.bolt_group_shear: 962 kN
      plate.F_b_Rd: 105 kN
      plate.bearing_plate: 1075 kN
      beam.F_b_Rd: 125 kN
      beam.F_b_x_Rd: 94 kN
      beam.bearing_beam: 583 kN
      plate.gross_shear_plate: 1076 kN
      plate.net_shear_plate: 1184 kN
      plate.block_tearing_plate: 954 kN
      beam.block_tearing_beam: 501 kN
      F_T_1_Rd: 696 kN
      F_T_2_Rd: 1190 kN
      F_T_3_Rd: 1920 kN
      tying_beam.net_section_tying: 944 kN
