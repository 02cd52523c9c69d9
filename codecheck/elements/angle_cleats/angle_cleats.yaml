# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: A1
    type: angle_cleats
    beam:
      section: IPE 450
      steel: S275
      e_1: 90 mm                # from the top face to the first row
      e_2: 40 mm                # from the end to the bolts
      notch: {length: 110 mm, top: 45 mm}
    cleats: {section: L 90x90x10, steel: S275}
    bolts: {size: M20, grade: "8.8", rows: 4, p_1: 70 mm, e_1: 40 mm}
    z: 50 mm                    # from the support's face to the bolts in the beam
    gauge: 110 mm               # between the lines of bolts in the support
    support: {section: IPE 600, steel: S275, face: beam_web, two_sided: true}
    cases:
      - {name: ULS, V_Ed: 230 kN, N_tie_Ed: 200 kN}
