# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: P1
    type: pin
    pin: {d: 40 mm, steel: S355}
    eye: {t: 25 mm, end: 55 mm, side: 42 mm, steel: S355}    # end and side are from the hole's edge
    fork: {t: 15 mm, end: 55 mm, side: 42 mm, steel: S355}
    d_0: 41 mm
    gap: 2 mm
    # replaceable: true         # then add a case with serviceability: true
    cases:
      - {name: ULS, F_Ed: 250 kN}
