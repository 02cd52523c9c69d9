# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: Roof bracing
    type: bracing
    length: 24 m                # its span
    members: 5                  # how many it restrains
    depth: 450 mm               # of the restrained beams
    q_Rd: 9 kN/m                # the line load that it can carry
    cases:
      - name: ULS
        M_Ed: 350 kNm           # in each beam; or N_Ed, the compression in each member
        delta_q: 12 mm          # the bracing's own deflection
        q_Ed: 3.2 kN/m          # any wind on it
        # N_f_Ed: 980 kN        # the flange force at a plastic hinge
