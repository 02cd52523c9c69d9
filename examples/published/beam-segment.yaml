source: "Gardner and Nethercot, Designers' Guide to EN 1993-1-1, 1st edition, Example 6.8, segment CD, as in the Autodesk Robot verification manual"
read: second_hand
note:
  en: >-
    The moment is not quoted; no published figure here depends on it.
  ar: >-
    لم يُنقل العزم، ولا تتعلق به أي قيمة منشورة هنا.
tolerance: 1.5 %
element:
  type: member
  section: UB 762x267x173
  steel: S275
  length: 5.1 m
  ltb_method: general
  given: {C_1: 1.879}
  cases:
    - {M_y_Ed: 1000 kNm, psi_y: 0}
variants:
  - figures:
      M_cr: 4311 kNm
      chi_LT: 0.82
