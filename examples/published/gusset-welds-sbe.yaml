source: "Steel Buildings in Europe, Single-Storey Part 5 (2009), Appendix B, section 2"
read: in_part
note:
  en: >-
    The two sheets that resolve the forces were not read. We resolved the bars' 406.9 kN at 42°, 2.6 kN and -609.4 kN at 41.3°,
    with the eccentricity of 30 mm. It states welds of 560 mm, but its stresses are those over the gusset's whole 580 mm, which
    is taken here; over 560 mm they are about 4 % higher. It prints forces per length, and the least throats.
  ar: >-
    لم تُقرأ الورقتان اللتان تُحلَّل فيهما القوى. حلّلنا قوى القضبان 406.9 kN بزاوية 42°، و2.6 kN، وضغطاً 609.4 kN بزاوية 41.3°، مع
    لامركزية 30 mm. يذكر المصدر لحامات بطول 560 mm، لكن إجهاداته محسوبة على كامل طول الصفيحة 580 mm، وهو المأخوذ هنا، وهي على
    الطول 560 mm أكبر بنحو 4 %. يطبع المصدر القوى في واحدة الطول، وأصغر سماكة لازمة للحام.
tolerance: 0.5 %
element:
  type: weld_group
  steel: {f_y: 355 MPa, f_u: 510 MPa}
  t: 15 mm
  a: 4 mm
  lines: [{start: [-7.5 mm, 0 mm], end: [-7.5 mm, 580 mm]}, {start: [7.5 mm, 0 mm], end: [7.5 mm, 580 mm]}]
  cases: [{N_Ed: -152.84 kN, V_z_Ed: 674.47 kN, M_y_Ed: 4.585 kNm}]
variants:
  - figures:
      sigma_perp: {published: 122.08 N/mm, read_as: x * 4 mm}
      tau_perp: {published: 122.08 N/mm, read_as: x * 4 mm}
      tau_par: {published: 581.44 N/mm, read_as: x * 4 mm}
      weld_normal_stress: {published: 0.33 mm, read_as: x * 4 mm}
      weld_stress:
        published: 2.03 mm
        read_as: x * 4 mm
        right: sqrt(122.08 ** 2 + 3 * (122.08 ** 2 + 581.44 ** 2)) / (510 / (0.9 * 1.25))
        reason:
          en: >-
            It takes beta_w = 0.8, which is for S235. Table 4.1 gives 0.9 for its S355.
          ar: >-
            يأخذ المصدر beta_w = 0.8، وهي قيمة الفولاذ S235. يعطي الجدول 4.1 القيمة 0.9 لفولاذه S355.
