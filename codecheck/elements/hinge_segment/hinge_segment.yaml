# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: Column head
    type: hinge_segment
    section: IPE 500
    steel: S355
    length: 1.2 m               # from the hinge to the next lateral restraint
    L_t: 3.3 m                  # to the next restraint of both flanges; leave out if that is the next one
    a: 350 mm                   # from the member's centroid to that of the rails or purlins
    # haunch: three_flange      # three_flange | two_flange, with its added depth h_h and its length L_h
    cases:
      - name: ULS
        M_y_Ed: [760 kNm, 240 kNm]  # at the ends of L_t, or at five points; positive if the free flange is compressed
        psi_y: 0.77             # the ratio of the end moments over `length`
        N_c_Ed: 168 kN
