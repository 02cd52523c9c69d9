source: "Gardner and Nethercot, Designers' Guide to EN 1993-1-1, 2nd edition, Example 6.1"
read: second_hand
note:
  en: >-
    The quotation has no pitches, so the layout is ours: one that gives its net area. This confirms the resistances,
    and not the rule for staggered holes.
  ar: >-
    لا يذكر النقل التباعدات، فاخترنا توزيعاً يعطي مساحته الصافية. يؤكد المثال المقاومات، لا قاعدة الثقوب المتخالفة.
tolerance: 1.5 %
design: {annex: UK}
element:
  type: member
  section: FL 200x25
  steel: {f_y: 265 MPa, f_u: 430 MPa}
  length: 1 m
  holes:
    - {part: plate, d_0: 22 mm, across: 50 mm, along: [0 mm, 180 mm, 360 mm]}
    - {part: plate, d_0: 22 mm, across: 150 mm, along: [90 mm, 270 mm, 450 mm]}
  cases:
    - {N_t_Ed: 1000 kN}
variants:
  - figures:
      A_net: 4406 mm2
      N_pl_Rd: 1325 kN
      N_u_Rd: 1550 kN
      N_t_Rd: 1325 kN
