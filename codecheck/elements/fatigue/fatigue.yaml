# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: SY2020
project: {title: My project}

elements:
  - id: F1
    type: fatigue
    steel: S275
    t: 20 mm                    # of the metal in which a crack would grow
    category: 71                # or a detail of the tables, as in  detail: 12-8-3/4
    weld: across                # across | along | none, to the stress; it matters above 25 mm
    access: easy                # easy | poor, for inspection
    consequence: not_fail_safe  # fail_safe | not_fail_safe
    cases:                      # one case, with all the cycles of the design life
      - name: life
        spectrum:
          - {Delta_sigma: 90 MPa, cycles: 1e5}
          - {Delta_sigma: 50 MPa, cycles: 1e6}    # Delta_tau for shear
        # histories: [{sigma: [0 MPa, 60 MPa, 20 MPa, 70 MPa], repeats: 1e5}]
        # histories: [{sigma: {file: gauge.csv, column: sigma}, repeats: 5000}]
