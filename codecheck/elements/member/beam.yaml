# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
project: {title: My project, number: "", engineer: "", checker: "", date: "", revision: A}

elements:
  - id: B1
    type: member
    section: IPE 360
    steel: S275
    length: 6 m
    supports: simple            # simple | fixed | propped | cantilever; the last two are fixed at the start
    lateral_restraint: top_flange  # none | top_flange | continuous
    # restraints: [2 m, 4 m]    # where it is held sideways and against twist
    # combination: 6.10ab       # 6.10 | 6.10ab
    deflection_limit: L/360     # under the variable actions
    # total_deflection_limit: L/250
    actions:                    # characteristic values; loads are positive downwards
      - name: G
        kind: permanent
        self_weight: true
        loads:
          - {w: 12 kN/m}        # add start and end for a part of the span, and w_end if it varies
      - name: Q
        kind: office            # domestic | office | congregation | shopping | storage | roof | snow | wind ...
        loads:
          - {w: 9 kN/m}
          - {P: 15 kN, at: 2 m}
