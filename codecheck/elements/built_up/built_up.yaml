# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: C1
    type: built_up
    system: laced_V             # laced_V | laced_V_posts | laced_N | battened | packed | star
    section: UPN 240            # one chord
    chord_axis: z               # about which a chord bends in the plane of the lacing
    steel: S275
    length: 8 m
    # L_cr_in: 8 m              # buckling lengths in that plane and out of it
    # L_cr_out: 8 m
    h_0: 400 mm                 # between the chords' centroids
    a: 800 mm                   # between nodes, along one chord
    lacing: L 50x50x5
    end_connection: welded      # of angle lacing: welded | bolted | concentric
    # posts: L 50x50x5          # for laced_V_posts and laced_N
    # battens: FL 200x10        # for battened, in place of lacing
    cases:
      - {name: ULS, N_c_Ed: 900 kN, M_Ed: 20 kNm, V_Ed: 10 kN}   # first-order forces on the whole member
