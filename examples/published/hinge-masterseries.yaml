source: "MasterSeries, a printed calculation of a stable length"
read: second_hand
note:
  en: >-
    Its section properties are the tables', to three figures. The document's title was not recorded.
  ar: >-
    خواص مقطعه من الجداول، بثلاثة أرقام. لم يُسجَّل عنوان الوثيقة.
tolerance: 0.5 %
element:
  type: hinge_segment
  section: UB 533x312x182
  steel: {f_y: 345 MPa}
  length: 1 m
  cases: [{M_y_Ed: 1700 kNm, N_c_Ed: 129.7 kN, given: {C_1_hinge: 1.75}}]
variants:
  - figures:
      L_m: 4621 mm
