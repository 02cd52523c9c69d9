# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: BR1
    type: member
    section: SHS 100x100x5
    finish: hot                 # hot | cold; for hollow sections only
    # end_connection: welded    # for an angle, channel or tee: welded | bolted | concentric
    steel: S355
    length: 5 m
    cases:                      # factored forces, with no sign
      - {name: Compression, N_c_Ed: 140 kN}
      - {name: Tension, N_t_Ed: 140 kN}
