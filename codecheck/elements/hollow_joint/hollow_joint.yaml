# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: K1
    type: hollow_joint
    kind: K                     # T | Y | X | K | N
    chord: {section: SHS 200x200x8, finish: hot, steel: S355}
    braces:
      - {section: SHS 120x120x5, finish: hot, steel: S355, angle: 45 deg}   # and weld: 6 mm, to have it checked
      - {section: SHS 120x120x5, finish: hot, steel: S355, angle: 45 deg}
    gap: 45 mm                  # or overlap: 40 %
    cases:                      # 0 is the chord; c is compression and t is tension
      - {name: ULS, N_1_c_Ed: 420 kN, N_2_t_Ed: 420 kN, N_0_c_Ed: 900 kN}
