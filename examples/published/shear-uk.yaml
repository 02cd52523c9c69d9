source: "Gardner and Nethercot, Designers' Guide to EN 1993-1-1, 2nd edition, Example 6.5"
read: second_hand
note:
  en: >-
    With eta = 1.
  ar: >-
    يؤخذ المعامل eta مساوياً للواحد.
tolerance: 1.5 %
design: {annex: UK}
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
      V_pl_z_Rd: 664.3 kN
