# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: E1
    type: partial_end_plate
    beam: {section: IPE 400, steel: S275}    # and notch: {length: 120 mm, top: 40 mm}
    plate: {b: 160 mm, t: 10 mm, steel: S275}
    bolts: {size: M20, grade: "8.8", rows: 4, p_1: 70 mm, p_2: 90 mm, e_1: 40 mm}
    weld: 5 mm                  # throat
    support: {section: HEB 260, steel: S275, face: column_web, two_sided: false}   # or column_flange, beam_web
    cases:
      - {name: ULS, V_Ed: 300 kN, N_tie_Ed: 200 kN}
