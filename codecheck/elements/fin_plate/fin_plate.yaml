# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: F1
    type: fin_plate
    beam:
      section: IPE 550
      steel: S275
      e_1: 90 mm                # from the top face to the first row
      e_2: 40 mm                # from the end to the first line
      # notch: {length: 120 mm, top: 45 mm}
    plate: {h: 360 mm, b: 160 mm, t: 10 mm, steel: S275}
    bolts: {size: M20, grade: "8.8", rows: 5, columns: 2, p_1: 70 mm, p_2: 60 mm, e_1: 40 mm, e_2: 50 mm}
    z: 80 mm                    # from the support's face to the bolts' centre
    weld: 6 mm                  # throat
    support: {section: HEB 300, steel: S275, face: column_flange}   # or column_web, beam_web
    cases:
      - {name: ULS, V_Ed: 350 kN, N_tie_Ed: 350 kN}
