source: "CSI ETABS verification, EN 3-2005 Example 001, after ECCS member stability worked example 1"
read: second_hand
note:
  en: >-
    The member cannot buckle out of plane: close restraints stand for that.
  ar: >-
    لا يتحنب العنصر خارج مستويه، وقد مثّلنا ذلك بسنود متقاربة.
tolerance: 1.5 %
element:
  type: member
  section: IPE 200
  steel: S235
  length: 3.5 m
  L_cr_z: 0.1 m
  L_cr_T: 0.1 m
  lateral_restraint: continuous
  interaction: annex_A
  cases:
    - {N_c_Ed: 210 kN, M_y_Ed: 43 kNm, psi_y: 0}
variants:
  - figures:
      lambda_y: 0.451
      chi_y: 0.939
      n_y: 0.334
      U_NM_y: 0.980
