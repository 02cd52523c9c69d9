# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}

elements:
  - id: S1
    type: end_plate_splice
    beam: {section: IPE 400, steel: S275, span: 12 m}
    plate: {b: 200 mm, t: 20 mm, above: 85 mm, below: 85 mm, steel: S275}   # projections past the beam's faces
    bolts:                      # rows are measured down from the beam's top face
      {size: M20, grade: "10.9", gauge: 100 mm, tension_rows: [-45 mm, 60 mm], shear_rows: [340 mm, 445 mm]}
    welds: {flange: 7 mm, web: 5 mm}          # throats
    cases:                      # a positive moment puts the top flange in tension
      - {name: ULS, M_Ed: -170 kNm, V_Ed: 60 kN}
