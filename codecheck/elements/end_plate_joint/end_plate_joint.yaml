# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}

elements:
  - id: J1
    type: end_plate_joint
    beam: {section: UB 533x210x92, steel: S275, span: 8 m}
    column:
      section: UC 254x254x107
      steel: S275
      continuous: true          # false if it ends at the joint
      # stiffeners: {t: 15 mm, b: 110 mm, weld: 8 mm, steel: S275}
      # web_plates: {t: 15 mm, welds: fillet}
    plate: {b: 250 mm, t: 25 mm, above: 90 mm, below: 40 mm, steel: S275}   # projections past the beam's faces
    bolts:
      size: M24
      grade: "8.8"
      gauge: 100 mm
      tension_rows: [-40 mm, 60 mm, 150 mm]   # down from the beam's top face
      shear_rows: [473 mm]
    welds: {flange: 8.5 mm, web: 5.7 mm}      # throats
    # haunch: {depth: 400 mm, length: 1500 mm}
    frame: braced               # braced | unbraced
    # assumed: rigid            # to have the stiffness checked
    # research: {springs: true, advanced: true}
    cases:                      # a positive moment puts the top flange in tension
      - {name: ULS, M_Ed: 250 kNm, V_Ed: 300 kN, N_column_Ed: 900 kN, M_column_Ed: 125 kNm}   # and M_other_Ed
