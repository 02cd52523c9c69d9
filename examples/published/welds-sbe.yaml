source: "Steel Buildings in Europe, Multi-Storey Part 5 (2009), 2.2.6 and example 6.5"
read: second_hand
note:
  en: >-
    Single welds only, each under one force.
  ar: >-
    لحامات مفردة فقط، كل منها تحت قوة واحدة.
tolerance: 0.08 %
element:
  type: weld_group
  t: 10 mm
  a: 5 mm
  lines: [{start: [-5 mm, 0 mm], end: [-5 mm, 200 mm]}, {start: [5 mm, 0 mm], end: [5 mm, 200 mm]}]
variants:
  - name: simplified
    design: {annex: UK}
    element: {steel: S275, a: 5.6 mm, method: simplified, cases: [{N_Ed: 400 kN}]}
    figures:
      weld_stress: {published: 1248 N/mm, read_as: 400 kN / 400 mm / x}
  - name: full strength S235
    element: {steel: S235, b: 200 mm, on_flange: {section: HEM 200, steel: S235}, cases: [{N_Ed: 1 kN}]}
    figures:
      a_full: {published: 0.46, read_as: x / 10 mm}
  - name: full strength S275
    element: {steel: S275, b: 200 mm, on_flange: {section: HEM 200, steel: S275}, cases: [{N_Ed: 1 kN}]}
    figures:
      a_full: {published: 0.48, read_as: x / 10 mm}
