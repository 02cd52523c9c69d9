# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}
# forces: forces.csv            # more load cases, from a table

elements:
  - id: G1
    type: bolt_group
    bolts:
      size: M20
      grade: "8.8"              # 4.6 to 10.9
      rows: 3                   # along direction 1, the plates' length
      columns: 2
      p_1: 70 mm
      p_2: 90 mm
      # at: [[0 mm, 0 mm], [70 mm, 60 mm]]   # any pattern, in place of the four keys above
      e_1: 40 mm                # to the plates' ends
      e_2: 40 mm                # to their edges
      # category: C             # A to E; B and C need the surface
      # surface: B
      # holes: oversize         # normal | oversize | short_slot | long_slot
      # exposure: sheltered     # sheltered | exposed | weathering
      # packing: 10 mm          # between the plates
    plates:                     # each may have compression: true or false
      - {t: 16 mm, steel: S275}
      - {t: 10 mm, steel: S275, count: 2}    # a pair makes it double shear
    cases:
      - {name: Pull, V_1_Ed: 450 kN}
      - {name: Bracket, V_2_Ed: 60 kN, M_Ed: 8 kNm}
