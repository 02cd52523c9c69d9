# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: Storey 1
    type: storey
    section: HEB 260            # its columns
    steel: S275
    height: 3.5 m
    total_height: 10.5 m
    columns: 4
    analysis: amplified         # first_order | amplified | second_order
    # roof_slope: 0.1           # a pitched roof also needs beam, beam_span and each case's N_beam_Ed
    drift_limit: h/300
    cases:
      - name: ULS
        V_Ed: 4200 kN           # all the vertical load that the storey carries
        H_Ed: 120 kN            # the storey shear
        delta_H_Ed: 14 mm       # the storey's sway under that shear alone
        # N_c_Ed: 1400 kN       # in one column, for its bow imperfection
        # given: {alpha_cr: 7}  # from a buckling analysis, in place of delta_H_Ed
      - {name: SLS, drift: 9 mm}
