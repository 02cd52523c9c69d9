source: "Steel Buildings in Europe, Multi-Storey Part 5 (2009), example 2.4"
read: second_hand
tolerance: 2 %
checks_read_as: 100 kN / x
element:
  type: partial_end_plate
  beam: {section: {shape: rolled_I, h: 547 mm, b: 210 mm, t_w: 9 mm, t_f: 15.7 mm, r: 24 mm}, steel: S275}
  plate: {t: 12 mm, h: 430 mm, b: 200 mm, steel: S275}
  bolts: {size: M20, grade: 8.8, rows: 6, p_1: 70 mm, p_2: 140 mm, e_1: 40 mm, d_w: 37 mm}
  weld: 5.6 mm
  cases: [{V_Ed: 100 kN, N_tie_Ed: 100 kN}]
variants:
  - figures:
      beam.web_shear: 614 kN
      plate.F_b_end_Rd: 107 kN
      plate.F_b_inner_Rd: 142 kN
      bolts.bolt_group_shear: 902 kN
      plate.block_tearing_plate: 1182 kN
      F_T_1_Rd: 493 kN
      tying_beam.web_tying: 1513 kN
      F_T_2_Rd:
        published: 793 kN
        where:
          m: (140 - 9) / 2 - 0.8 * 5.6 * sqrt(2)
          M: 430 * 12**2 * 430 / 4 / 1.1
        right: (2 * M + 30 * 12 * 0.9 * 800 * 245 / 1.1) / (m + 30)
        reason:
          en: >-
            A slip of arithmetic: its own rounded inputs give 785 kN.
          ar: >-
            خطأ حسابي، فمدخلاته المدوّرة نفسها تعطي 785 kN.
