source: "Steel Buildings in Europe, Multi-Storey Part 5 (2009), example 3.4"
read: in_part
note:
  en: >-
    It rounds alpha_b to 0.61. Its block between the outer rows governs in tying only once the plate is deeper,
    which does not change that block.
  ar: >-
    يدوّر المصدر alpha_b إلى 0.61. لا تحكم الكتلة بين الصفين الطرفيين في حالة الربط إلا في صفيحة أعمق، وذلك لا يغير
    مقاومتها.
tolerance: 2 %
checks_read_as: 100 kN / x
element:
  type: fin_plate
  beam: {section: {shape: rolled_I, h: 547 mm, b: 210 mm, t_w: 9 mm, t_f: 15.7 mm, r: 24 mm}, steel: S275, e_1: 90 mm, e_2: 40 mm}
  plate: {t: 10 mm, h: 360 mm, b: 160 mm, steel: S275}
  bolts: {size: M20, grade: 8.8, rows: 5, columns: 2, p_1: 70 mm, p_2: 60 mm, e_1: 40 mm, e_2: 50 mm}
  z: 80 mm
  weld: 5.6 mm
  cases: [{V_Ed: 100 kN, N_tie_Ed: 100 kN}]
variants:
  - name: as stated
    figures:
      bolts.bolt_group_shear: 584 kN
      plate.F_b_Rd: 89 kN
      plate.F_b_x_Rd: 114 kN
      plate.bearing_plate: 605 kN
      beam.F_b_Rd: 106 kN
      beam.F_b_x_Rd: 94 kN
      beam.bearing_beam: 624 kN
      plate.gross_shear_plate: 450 kN
      plate.net_shear_plate: 497 kN
      plate.block_tearing_plate: 483 kN
      beam.gross_shear_beam: 953 kN
      beam.net_shear_beam: 995 kN
      tying_plate.F_b_Rd: 129 kN
      tying_plate.net_section_tying: 880 kN
      beam.V_eff_Rd:
        published: 507 kN
        right: 0.5 * 430 * (100 - 1.5 * 22) * 9 / 1.25 + 275 * (90 + 280 - 4.5 * 22) * 9 / sqrt(3)
        reason:
          en: >-
            It deducts 4 holes from the shear face, which passes through 4.5. Its example of cleats deducts the
            half.
          ar: >-
            يطرح المصدر أربعة ثقوب من وجه القص، وهو يمر بأربعة ونصف. وفي مثاله عن الزوايا يطرح النصف.
  - name: deeper plate
    element: {plate: {h: 380 mm}, bolts: {e_1: 50 mm}}
    figures:
      tying_plate.block_tearing: 995 kN
