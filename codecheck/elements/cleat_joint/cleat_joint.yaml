# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
project: {title: My project}

elements:
  - id: J1
    type: cleat_joint
    beam: {section: IPE 360, steel: S275, span: 7 m}
    column: {section: HEB 220, steel: S275, continuous: true}
    cleats: {section: L 200x100x14, b: 180 mm, steel: S275}   # the long leg lies on the beam
    bolts:
      size: M20
      grade: "8.8"
      p_2: 100 mm               # gauge
      offset: 55 mm             # from the beam's face to the row in the column
      rows: 2                   # in the beam's flange
      p_1: 80 mm
      e_1: 60 mm                # from the beam's end
    gap: 5 mm
    frame: braced
    cases:
      - {name: ULS, M_Ed: 45 kNm, V_Ed: 70 kN, N_column_Ed: 600 kN, M_column_Ed: 23 kNm}
