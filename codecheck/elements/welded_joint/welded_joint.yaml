# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}

elements:
  - id: J1
    type: welded_joint
    beam: {section: IPE 450, steel: S275, span: 8 m}
    column:
      section: HEB 240
      steel: S275
      continuous: true          # if false, state `above`: its end's height over the beam
      # stiffeners: {t: 15 mm, b: 100 mm, weld: 8 mm, steel: S275}
    welds: {flange: 9 mm, web: 5 mm}          # throats
    frame: braced               # braced | unbraced
    cases:                      # a positive moment puts the top flange in tension
      - {name: ULS, M_Ed: 180 kNm, V_Ed: 150 kN, N_column_Ed: 700 kN, M_column_Ed: 90 kNm}
