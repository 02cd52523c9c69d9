# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: CB1
    type: column_base
    column: {section: HEB 240, steel: S275}
    plate: {h: 460 mm, b: 340 mm, t: 35 mm, steel: S275}
    concrete: {f_ck: 25 MPa, grout: 30 mm, h: 1200 mm, b: 1200 mm, depth: 800 mm}
    anchors: {size: M24, grade: "8.8", s_h: 350 mm, s_b: 200 mm}   # rows s_h apart; between the flanges for a pin
    weld: 8 mm                  # throat, all round
    # contact: true             # the column's end bears on the plate
    cases:
      - {name: Gravity, N_c_Ed: 900 kN, V_Ed: 30 kN}
      - {name: Wind, N_c_Ed: 300 kN, M_Ed: 85 kNm, V_Ed: 70 kN}
