# A codecheck design. Edit it, then run:  codecheck check THIS-FILE.yaml -o report.pdf
# Every dimension needs its unit. Lines that start with # are ignored: remove the # to use one.
format: 1
code: EN1993
annex: recommended              # recommended | UK | the path of an overlay folder
# parameters: {gamma_M1: 1.1}

project:
  title: My project
  number: ""
  engineer: ""
  checker: ""
  date: ""
  revision: A
  # logo: logo.png

elements:
  - id: B1
    type: member
    section: IPE 330            # `codecheck sections` lists the catalogue
    # section: {shape: welded_I, h: 600 mm, b: 250 mm, t_w: 12 mm, t_f: 20 mm, a_weld: 5 mm}
    # finish: hot               # hot | cold; hollow sections only, and required for them
    steel: S235                 # or {f_y: 265 MPa, f_u: 430 MPa}
    length: 5.7 m
    # L_cr_y: 5.7 m             # buckling lengths; each is the length unless stated
    # L_cr_z: 5.7 m
    # L_cr_T: 5.7 m
    # L_LT: 5.7 m               # between restraints against lateral-torsional buckling
    # restraints: [1.9 m, 3.8 m] # or the places of those restraints, to check each segment
    lateral_restraint: none     # none | continuous | top_flange | sheeting
    load_position: destabilising  # destabilising | shear_centre | stabilising
    ltb_method: rolled          # rolled (6.3.2.3) | general (6.3.2.2) | flange (6.3.2.4)
    # interaction: annex_B      # annex_B | annex_A
    # given: {M_cr: 120 kNm}    # your own value for any symbol; the sheet marks it
    cases:
      - name: ULS
        M_y_Ed: 90 kNm          # the largest moment; also M_z_Ed
        diagram_y: udl          # udl | point | udl_fixed | point_fixed | udl_propped | point_propped
        # psi_y: 0              # in place of a diagram: the smaller end moment over the larger
        V_z_Ed: 63 kN           # parallel to the web; also V_y_Ed
        # N_c_Ed: 50 kN         # compression; tension is N_t_Ed
