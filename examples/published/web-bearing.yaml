source: "SCI Steel for Life Blue Book, web bearing and buckling of a UB in S355"
read: in_part
note:
  en: >-
    At the beam's end, with c = 0.
  ar: >-
    عند طرف الجائز تماماً.
tolerance: 1.5 %
design: {annex: UK}
element:
  type: member
  section: UB 457x191x67
  steel: S355
  length: 6 m
variants:
  - {name: shear, element: {cases: [{V_z_Ed: 100 kN}]}, figures: {V_c_z_Rd: 839 kN}}
  - {name: 0 mm, element: {cases: [{F_z_Ed: 100 kN, s_s: 0 mm, bearing: at_end}]}, figures: {F_Rd: 174 kN}}
  - {name: 20 mm, element: {cases: [{F_z_Ed: 100 kN, s_s: 20 mm, bearing: at_end}]}, figures: {F_Rd: 212 kN}}
  - {name: 50 mm, element: {cases: [{F_z_Ed: 100 kN, s_s: 50 mm, bearing: at_end}]}, figures: {F_Rd: 273 kN}}
  - {name: 100 mm, element: {cases: [{F_z_Ed: 100 kN, s_s: 100 mm, bearing: at_end}]}, figures: {F_Rd: 359 kN}}
  - {name: 200 mm, element: {cases: [{F_z_Ed: 100 kN, s_s: 200 mm, bearing: at_end}]}, figures: {F_Rd: 529 kN}}
  - {name: 350 mm, element: {cases: [{F_z_Ed: 100 kN, s_s: 350 mm, bearing: at_end}]}, figures: {F_Rd: 687 kN}}
