# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: C1
    type: member
    section: HEB 240
    steel: S275
    length: 3.6 m
    # L_cr_y: 7.2 m             # buckling lengths; each is the length unless stated
    # L_cr_z: 3.6 m
    # bracing_y: sway           # if it buckles in a sway mode
    cases:                      # factored forces
      - name: ULS
        N_c_Ed: 1100 kN         # compression, with no sign
        M_y_Ed: 60 kNm          # major axis, SAP2000's M3: the larger end moment
        psi_y: 0                # the smaller end moment over the larger; negative in double curvature
        V_z_Ed: 17 kN           # SAP2000's V2
        # M_z_Ed: 8 kNm         # minor axis, SAP2000's M2
