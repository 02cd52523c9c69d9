# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: T1
    type: t_stub
    tee: {t: 20 mm, b: 200 mm, t_w: 12 mm, steel: S275}   # with r for a rolled tee, and then no weld
    weld: 6 mm
    bolts: {size: M20, grade: "8.8", rows: 2, p_1: 90 mm, p_2: 110 mm, e_1: 45 mm}
    # backing: {t: 12 mm, steel: S275}
    # t_stub_method: 2
    cases:
      - {name: ULS, N_t_Ed: 330 kN}
