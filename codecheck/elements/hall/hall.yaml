# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: SY2020
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: Hall                    # advice only: no member is checked here
    type: hall
    block_length: 90 m          # between expansion joints
    block_joints: rigid         # flexible | rigid | central_anchor
    bracing_bays: 5
    hall_height: 8 m            # wind_girder: true, if the gable has one
    gable_posts: 6 m
    # crane_load: 50 kN         # with crane_span, and surge_bracing: true if it is braced
    roof_frame: portal          # portal | pinned_columns | truss, with truss_depth
    hall_span: 18 m
    pitch: 11 deg
    covering: corrugated        # felt | corrugated | tiles | panels
    purlin: IPE 160
    purlin_span: 6 m
    purlin_spacing: 2 m
    allowable_stress: 160 MPa
    cases:
      - {name: Service, q_purlin: 1.6 kN/m, q_roof: 1 kN/m2}
