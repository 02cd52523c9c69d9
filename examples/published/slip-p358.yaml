source: "SCI P358 (2014), Tables G.43, G.45, G.47 and G.48"
read: second_hand
note:
  en: >-
    One friction surface. A variant's name ends in its slip factor. The plate and the force are ours.
  ar: >-
    سطح احتكاك واحد. ينتهي اسم كل حالة بمعامل الانزلاق. الصفيحة والقوة من عندنا.
tolerance: 0 %
element:
  type: bolt_group
  bolts: {category: C, rows: 1, columns: 1, e_1: 40 mm, e_2: 40 mm}
  plates: [{t: 10 mm, steel: S275}]
  cases: [{V_1_Ed: 120 kN}]
variants:
  - {name: M12 8.8 SLS 0.2, element: {bolts: {size: M12, grade: 8.8, surface: D, category: B}, cases: &sls [{V_1_Ed: 120 kN}, {V_1_Ed: 120 kN, serviceability: true}]}, figures: {F_s_Rd: 8.6 kN}}
  - {name: M12 8.8 SLS 0.3, element: {bolts: {size: M12, grade: 8.8, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 12.9 kN}}
  - {name: M12 8.8 SLS 0.4, element: {bolts: {size: M12, grade: 8.8, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 17.2 kN}}
  - {name: M12 8.8 SLS 0.5, element: {bolts: {size: M12, grade: 8.8, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 21.5 kN}}
  - {name: M16 8.8 SLS 0.2, element: {bolts: {size: M16, grade: 8.8, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 16.0 kN}}
  - {name: M16 8.8 SLS 0.3, element: {bolts: {size: M16, grade: 8.8, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 24.0 kN}}
  - {name: M16 8.8 SLS 0.4, element: {bolts: {size: M16, grade: 8.8, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 32.0 kN}}
  - {name: M16 8.8 SLS 0.5, element: {bolts: {size: M16, grade: 8.8, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 40.0 kN}}
  - {name: M20 8.8 SLS 0.2, element: {bolts: {size: M20, grade: 8.8, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 24.9 kN}}
  - {name: M20 8.8 SLS 0.3, element: {bolts: {size: M20, grade: 8.8, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 37.4 kN}}
  - {name: M20 8.8 SLS 0.4, element: {bolts: {size: M20, grade: 8.8, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 49.9 kN}}
  - {name: M20 8.8 SLS 0.5, element: {bolts: {size: M20, grade: 8.8, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 62.4 kN}}
  - {name: M24 8.8 SLS 0.2, element: {bolts: {size: M24, grade: 8.8, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 35.9 kN}}
  - {name: M24 8.8 SLS 0.3, element: {bolts: {size: M24, grade: 8.8, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 53.9 kN}}
  - {name: M24 8.8 SLS 0.4, element: {bolts: {size: M24, grade: 8.8, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 71.9 kN}}
  - {name: M24 8.8 SLS 0.5, element: {bolts: {size: M24, grade: 8.8, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 89.9 kN}}
  - {name: M30 8.8 SLS 0.2, element: {bolts: {size: M30, grade: 8.8, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 57.1 kN}}
  - {name: M30 8.8 SLS 0.3, element: {bolts: {size: M30, grade: 8.8, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 85.7 kN}}
  - {name: M30 8.8 SLS 0.4, element: {bolts: {size: M30, grade: 8.8, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 114 kN}}
  - {name: M30 8.8 SLS 0.5, element: {bolts: {size: M30, grade: 8.8, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 143 kN}}
  - {name: M16 10.9 SLS 0.2, element: {bolts: {size: M16, grade: 10.9, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 20.0 kN}}
  - {name: M16 10.9 SLS 0.3, element: {bolts: {size: M16, grade: 10.9, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 30.0 kN}}
  - {name: M16 10.9 SLS 0.4, element: {bolts: {size: M16, grade: 10.9, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 40.0 kN}}
  - {name: M16 10.9 SLS 0.5, element: {bolts: {size: M16, grade: 10.9, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 50.0 kN}}
  - {name: M20 10.9 SLS 0.2, element: {bolts: {size: M20, grade: 10.9, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 31.2 kN}}
  - {name: M20 10.9 SLS 0.3, element: {bolts: {size: M20, grade: 10.9, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 46.8 kN}}
  - {name: M20 10.9 SLS 0.4, element: {bolts: {size: M20, grade: 10.9, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 62.4 kN}}
  - {name: M20 10.9 SLS 0.5, element: {bolts: {size: M20, grade: 10.9, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 78.0 kN}}
  - {name: M24 10.9 SLS 0.2, element: {bolts: {size: M24, grade: 10.9, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 44.9 kN}}
  - {name: M24 10.9 SLS 0.3, element: {bolts: {size: M24, grade: 10.9, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 67.4 kN}}
  - {name: M24 10.9 SLS 0.4, element: {bolts: {size: M24, grade: 10.9, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 89.9 kN}}
  - {name: M24 10.9 SLS 0.5, element: {bolts: {size: M24, grade: 10.9, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 112 kN}}
  - {name: M30 10.9 SLS 0.2, element: {bolts: {size: M30, grade: 10.9, surface: D, category: B}, cases: *sls}, figures: {F_s_Rd: 71.4 kN}}
  - {name: M30 10.9 SLS 0.3, element: {bolts: {size: M30, grade: 10.9, surface: C, category: B}, cases: *sls}, figures: {F_s_Rd: 107 kN}}
  - {name: M30 10.9 SLS 0.4, element: {bolts: {size: M30, grade: 10.9, surface: B, category: B}, cases: *sls}, figures: {F_s_Rd: 143 kN}}
  - {name: M30 10.9 SLS 0.5, element: {bolts: {size: M30, grade: 10.9, surface: A, category: B}, cases: *sls}, figures: {F_s_Rd: 179 kN}}
  - {name: M12 8.8 ULS 0.2, element: {bolts: {size: M12, grade: 8.8, surface: D}}, figures: {F_s_Rd: 7.55 kN}}
  - {name: M12 8.8 ULS 0.3, element: {bolts: {size: M12, grade: 8.8, surface: C}}, figures: {F_s_Rd: 11.3 kN}}
  - {name: M12 8.8 ULS 0.4, element: {bolts: {size: M12, grade: 8.8, surface: B}}, figures: {F_s_Rd: 15.1 kN}}
  - {name: M12 8.8 ULS 0.5, element: {bolts: {size: M12, grade: 8.8, surface: A}}, figures: {F_s_Rd: 18.9 kN}}
  - {name: M16 8.8 ULS 0.2, element: {bolts: {size: M16, grade: 8.8, surface: D}}, figures: {F_s_Rd: 14.1 kN}}
  - {name: M16 8.8 ULS 0.3, element: {bolts: {size: M16, grade: 8.8, surface: C}}, figures: {F_s_Rd: 21.1 kN}}
  - {name: M16 8.8 ULS 0.4, element: {bolts: {size: M16, grade: 8.8, surface: B}}, figures: {F_s_Rd: 28.1 kN}}
  - {name: M16 8.8 ULS 0.5, element: {bolts: {size: M16, grade: 8.8, surface: A}}, figures: {F_s_Rd: 35.2 kN}}
  - {name: M20 8.8 ULS 0.2, element: {bolts: {size: M20, grade: 8.8, surface: D}}, figures: {F_s_Rd: 22.0 kN}}
  - {name: M20 8.8 ULS 0.3, element: {bolts: {size: M20, grade: 8.8, surface: C}}, figures: {F_s_Rd: 32.9 kN}}
  - {name: M20 8.8 ULS 0.4, element: {bolts: {size: M20, grade: 8.8, surface: B}}, figures: {F_s_Rd: 43.9 kN}}
  - {name: M20 8.8 ULS 0.5, element: {bolts: {size: M20, grade: 8.8, surface: A}}, figures: {F_s_Rd: 54.9 kN}}
  - {name: M24 8.8 ULS 0.2, element: {bolts: {size: M24, grade: 8.8, surface: D}}, figures: {F_s_Rd: 31.6 kN}}
  - {name: M24 8.8 ULS 0.3, element: {bolts: {size: M24, grade: 8.8, surface: C}}, figures: {F_s_Rd: 47.4 kN}}
  - {name: M24 8.8 ULS 0.4, element: {bolts: {size: M24, grade: 8.8, surface: B}}, figures: {F_s_Rd: 63.3 kN}}
  - {name: M24 8.8 ULS 0.5, element: {bolts: {size: M24, grade: 8.8, surface: A}}, figures: {F_s_Rd: 79.1 kN}}
  - {name: M30 8.8 ULS 0.2, element: {bolts: {size: M30, grade: 8.8, surface: D}}, figures: {F_s_Rd: 50.3 kN}}
  - {name: M30 8.8 ULS 0.3, element: {bolts: {size: M30, grade: 8.8, surface: C}}, figures: {F_s_Rd: 75.4 kN}}
  - {name: M30 8.8 ULS 0.4, element: {bolts: {size: M30, grade: 8.8, surface: B}}, figures: {F_s_Rd: 101 kN}}
  - {name: M30 8.8 ULS 0.5, element: {bolts: {size: M30, grade: 8.8, surface: A}}, figures: {F_s_Rd: 126 kN}}
  - {name: M16 10.9 ULS 0.2, element: {bolts: {size: M16, grade: 10.9, surface: D}}, figures: {F_s_Rd: 17.6 kN}}
  - {name: M16 10.9 ULS 0.3, element: {bolts: {size: M16, grade: 10.9, surface: C}}, figures: {F_s_Rd: 26.4 kN}}
  - {name: M16 10.9 ULS 0.4, element: {bolts: {size: M16, grade: 10.9, surface: B}}, figures: {F_s_Rd: 35.2 kN}}
  - {name: M16 10.9 ULS 0.5, element: {bolts: {size: M16, grade: 10.9, surface: A}}, figures: {F_s_Rd: 44.0 kN}}
  - {name: M20 10.9 ULS 0.2, element: {bolts: {size: M20, grade: 10.9, surface: D}}, figures: {F_s_Rd: 27.4 kN}}
  - {name: M20 10.9 ULS 0.3, element: {bolts: {size: M20, grade: 10.9, surface: C}}, figures: {F_s_Rd: 41.2 kN}}
  - {name: M20 10.9 ULS 0.4, element: {bolts: {size: M20, grade: 10.9, surface: B}}, figures: {F_s_Rd: 54.9 kN}}
  - {name: M20 10.9 ULS 0.5, element: {bolts: {size: M20, grade: 10.9, surface: A}}, figures: {F_s_Rd: 68.6 kN}}
  - {name: M24 10.9 ULS 0.2, element: {bolts: {size: M24, grade: 10.9, surface: D}}, figures: {F_s_Rd: 39.5 kN}}
  - {name: M24 10.9 ULS 0.3, element: {bolts: {size: M24, grade: 10.9, surface: C}}, figures: {F_s_Rd: 59.3 kN}}
  - {name: M24 10.9 ULS 0.4, element: {bolts: {size: M24, grade: 10.9, surface: B}}, figures: {F_s_Rd: 79.1 kN}}
  - {name: M24 10.9 ULS 0.5, element: {bolts: {size: M24, grade: 10.9, surface: A}}, figures: {F_s_Rd: 98.8 kN}}
  - {name: M30 10.9 ULS 0.2, element: {bolts: {size: M30, grade: 10.9, surface: D}}, figures: {F_s_Rd: 62.8 kN}}
  - {name: M30 10.9 ULS 0.3, element: {bolts: {size: M30, grade: 10.9, surface: C}}, figures: {F_s_Rd: 94.2 kN}}
  - {name: M30 10.9 ULS 0.4, element: {bolts: {size: M30, grade: 10.9, surface: B}}, figures: {F_s_Rd: 126 kN}}
  - {name: M30 10.9 ULS 0.5, element: {bolts: {size: M30, grade: 10.9, surface: A}}, figures: {F_s_Rd: 157 kN}}
