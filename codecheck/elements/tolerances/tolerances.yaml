# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: SY2020
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: Survey
    type: tolerances
    structure: multi_storey     # multi_storey | single_storey | portal | crane
    storeys: 4
    cases:                      # one for each place that was measured
      - name: Column B2
        spacing_error: -3 mm
        lean: 5 mm              # a portal also needs lean_other
        storey_height: 3.5 m
        plumb_error: 14 mm      # from the vertical through its base
        level: 10.5 m
        column_bow: 2 mm        # flange_bow for a beam; hollow: true for a hollow section
        bow_length: 3.5 m
        anchor_error: 4 mm      # sleeved: true for bolts in sleeves
      - {name: Splice S1, preloaded: true, ply_gap: 0.5 mm, clear_threads: 5, pack_thickness: 5 mm}
