source: "JRC, Bridge Design to Eurocodes: Worked Examples (2012), chapter 6, a web panel in shear"
read: second_hand
note:
  en: >-
    Only the critical stress was quoted, not the resistance. Ours follows from the slenderness by (5.3) of EN 1993-1-5.
    The flanges, f_u and the force are ours, and enter no figure.
  ar: >-
    نُقل الإجهاد الحرج وحده دون المقاومة. تُستنتج قيمتنا من النحافة بالعلاقة (5.3) من EN 1993-1-5. الجناحان وf_u والقوة من
    عندنا، ولا تدخل في أي قيمة.
tolerance: 0.5 %
element:
  type: member
  section: {shape: welded_I, h: 2800 mm, b: 1000 mm, t_w: 18 mm, t_f: 40 mm}
  steel: {f_y: 345 MPa, f_u: 470 MPa}
  length: 8 m
  a_st: 8 m
  cases: [{V_z_Ed: 1000 kN}]
variants:
  - figures:
      k_tau: 5.802
      lambda_w_z: {published: 48.22 MPa, read_as: 345 MPa * (0.76 / x) ** 2}
