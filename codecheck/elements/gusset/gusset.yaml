# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: G1
    type: gusset
    brace: {section: L 90x90x10, steel: S275}   # a flat, a channel, or one or two angles
    plate: {t: 12 mm, b: 220 mm, steel: S275, L_cr: 150 mm}   # L_cr is for compression
    bolts: {size: M20, grade: "8.8", rows: 3, p_1: 70 mm, e_1: 45 mm, e_2: 40 mm}
    # weld: {a: 5 mm, length: 180 mm}           # in place of bolts
    edge: {a: 5 mm, length: 280 mm, angle: 45 deg}   # where the gusset is welded to its support
    cases:
      - {name: Tension, N_t_Ed: 190 kN}
      - {name: Compression, N_c_Ed: 120 kN}
