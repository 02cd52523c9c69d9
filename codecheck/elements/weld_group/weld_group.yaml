# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: W1
    type: weld_group
    steel: S275                 # of the weaker part
    t: 12 mm                    # of the part that is welded on
    a: 6 mm                     # throat
    # kind: fillet              # fillet | partial_butt | t_butt | full_butt | plug | all_round
    # method: simplified        # directional | simplified
    lines:                      # each end is [y, z]
      - {start: [0 mm, 0 mm], end: [0 mm, 250 mm]}
      - {start: [0 mm, 0 mm], end: [150 mm, 0 mm]}
      - {start: [0 mm, 250 mm], end: [150 mm, 250 mm]}
    # around: IPE 300           # in place of lines
    # around_steel: S355        # that section's steel, if it is the stronger part
    # around_finish: cold       # of a hollow section: hot or cold
    cases:                      # at the welds' centroid, with their signs
      - {name: ULS, V_z_Ed: -150 kN, T_Ed: -38 kNm}
