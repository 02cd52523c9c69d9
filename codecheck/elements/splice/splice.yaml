# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: S1
    type: splice
    member: {section: IPE 450, steel: S275}
    gap: 10 mm
    flange_bolts: {size: M20, grade: "8.8", rows: 4, p_1: 70 mm, p_2: 110 mm, e_1: 45 mm}   # on each side
    flange_cover: {t: 16 mm, b: 190 mm, steel: S275}
    # inner_covers: {t: 12 mm, b: 55 mm, steel: S275}
    web_bolts: {size: M20, grade: "8.8", rows: 4, columns: 2, p_1: 80 mm, p_2: 70 mm, e_1: 40 mm, e_2: 45 mm}
    web_covers: {t: 10 mm, steel: S275}
    cases:
      - {name: ULS, M_Ed: 250 kNm, V_Ed: 150 kN}
