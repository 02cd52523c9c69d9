source: "Steel Buildings in Europe, Single-Storey Part 5, 4.2.1"
read: in_part
note:
  en: >-
    The holes' places are ours.
  ar: >-
    مواضع الثقوب من عندنا.
tolerance: 1.5 %
element:
  type: member
  section: IPE 330
  steel: {f_y: 355 MPa, f_u: 510 MPa}
  length: 4 m
  holes:
    - {part: flanges, d_0: 24 mm, across: [-45 mm, 45 mm]}
    - {part: web, d_0: 22 mm, across: [95 mm, 165 mm, 235 mm]}
  cases:
    - {N_t_Ed: 1582 kN}
variants:
  - figures:
      N_pl_Rd: 2222 kN
      A_net: 4661 mm2
      N_u_Rd: 1711 kN
