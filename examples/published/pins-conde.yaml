source: "Conde et al., Journal of Constructional Steel Research 201 (2023) 107752"
read: second_hand
note:
  en: >-
    The specimens have no partial factors, and the transcriber worked their lever arm backwards. The plates'
    outlines and f_u are ours, and play no part.
  ar: >-
    العينات بلا معاملات أمان جزئية، وقد استنتج الناقل ذراعها من النتائج. أبعاد الصفائح الخارجية ومتانتها من عندنا،
    ولا أثر لها.
tolerance: 2 %
checks_read_as: 100 kN / x
element:
  type: pin
  eye: {t: 15 mm, end: 55 mm, side: 42 mm, steel: &lugs {f_y: 395.27 MPa, f_u: 500 MPa}}
  fork: {t: 10.1 mm, end: 55 mm, side: 42 mm, steel: *lugs}
  gap: 2 mm
  cases: [{F_Ed: 100 kN}]
variants:
  - name: design example
    element:
      pin: {d: 16 mm, steel: &steel {f_y: 355 MPa, f_u: 510 MPa}}
      eye: {t: 12 mm, steel: *steel}
      fork: {t: 8 mm, steel: *steel}
      d_0: 17 mm
      gap: 5 mm
    figures:
      F_v_pin_Rd: 49.2 kN
      M_pin_Rd: 0.214 kNm
      pin.pin_bending: 35.7 kN
  - name: P1
    design: {parameters: {gamma_M2: 1}}
    element: {pin: {d: 35.8 mm, steel: {f_y: 321.16 MPa, f_u: 670.84 MPa}}, d_0: 36.8 mm}
    figures:
      pin.pin_shear: 808.1 kN
      fork.pin_bearing: 347.9 kN
      pin.pin_bending: 399.9 kN
      pin.pin_shear_bending: {published: 358.4 kN, read_as: 100 kN / sqrt(x)}
  - name: P2
    design: {parameters: {gamma_M2: 1}}
    element: {pin: {d: 19.8 mm, steel: {f_y: 457.06 MPa, f_u: 777.65 MPa}}, d_0: 20.8 mm}
    figures:
      pin.pin_shear: 286.8 kN
      fork.pin_bearing: 237.4 kN
      pin.pin_bending: 96.4 kN
      pin.pin_shear_bending: {published: 91.4 kN, read_as: 100 kN / sqrt(x)}
