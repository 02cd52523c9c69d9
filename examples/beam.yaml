# A beam to put questions to: see solve.md, size.md and sweep.md in docs/guides.
format: 1
code: EN1993
annex: recommended

project:
  title: Example floor
  revision: A

elements:
  - id: B1
    type: member
    section: IPE 330
    steel: S235
    length: 5.7 m
    lateral_restraint: none
    load_position: destabilising
    ltb_method: rolled
    cases:
      - name: ULS
        M_y_Ed: 90 kNm
        diagram_y: udl
        V_z_Ed: 63 kN
