source: "Steel Buildings in Europe, Multi-Storey Part 5 (2009), example 4.4, blocks in tying"
read: second_hand
note:
  en: >-
    codecheck finds weaker blocks than these, of two bolts each. So each of the guide's is torn from a group with
    the same net lengths and no holes between.
  ar: >-
    يجد البرنامج كتلاً أضعف من هذه، في كل منها برغيان. لذلك حُسبت كل كتلة في الدليل من مجموعة لها الأطوال الصافية
    نفسها بلا ثقوب بينها.
tolerance: 2 %
design: {parameters: {gamma_M2: 1.1}}
element:
  type: bolt_group
  bolts: {size: M20, grade: 8.8, e_1: 40 mm}
  plates: [{t: 10 mm, steel: S275, count: 2}]
  cases: [{V_1_Ed: 100 kN}]
variants:
  - {name: "cleats, case 1", element: {bolts: &pair {columns: 2, p_2: 262 mm, e_2: 400 mm}}, figures: {F_Rd_block: 2060 kN}}
  - {name: "cleats, case 2", element: {bolts: {e_2: 280 mm}}, figures: {F_Rd_block: 2195 kN}}
  - {name: web, element: {bolts: *pair, plates: [{t: 9 mm, steel: S275}]}, figures: {F_Rd_block: 927 kN}}
