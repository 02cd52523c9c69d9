source: "B. Haidar, Steel Structures, lecture 4 (2022), examples 1 to 3"
read: original
note:
  en: >-
    The lengths and the force are ours.
  ar: >-
    الأطوال والقوة من عندنا.
tolerance: 0 %
design: {code: AISC-LRFD}
element:
  type: member
  cases: [{N_t_Ed: 250 kN}]
variants:
  - name: plate
    element:
      section: FL 125x10
      steel: A572
      length: 0.8 m
      holes: [{part: plate, d_0: 21.6 mm, across: [32.5 mm, 92.5 mm]}]
    figures:
      A_net: 786 mm2
      N_pl_Rd: 387 kN
      N_t_Rd: 264 kN
  - name: angle
    element:
      section: {shape: angle, h: 101.6 mm, b: 101.6 mm, t: 9.53 mm, r: 0 mm}
      steel: A36
      length: 4 m
      end_connection: bolted
      n_bolts: 3
      p_1: 75 mm
      d_0: 16.6 mm
    figures:
      A_net: 1672.23 mm2
      U: 0.81
      N_pl_Rd: 412 kN
      x_bar:
        published: 28.91 mm
        within: 0.01 %
        right: (101.6 * 9.53 / 2 + 92.07 * (9.53 + 92.07 / 2)) / (101.6 + 92.07)
        reason:
          en: >-
            It cuts off 28.915 mm instead of rounding it.
          ar: >-
            يقتطع المصدر القيمة 28.915 mm ولا يدوّرها.
      N_t_Rd:
        published: 406.35 kN
        within: 0.01 %
        right: 0.75 * (1 - 28.91 / 150) * 1672.23 * 400
        reason:
          en: >-
            It rounds U to 0.81 first.
          ar: >-
            يدوّر المصدر المعامل U إلى 0.81 أولاً.
  - name: channel
    element:
      section: {shape: channel, h: 203 mm, b: 57.4 mm, t_w: 5.6 mm, t_f: 9.9 mm, r: 0 mm}
      steel: {f_y: 250 MPa, f_u: 400 MPa}
      length: 3 m
      end_connection: bolted
      connected_part: web
      n_bolts: 2
      p_1: 100 mm
      holes: [{part: web, d_0: 17.6 mm, across: [60 mm, 143 mm]}]
      given: {A: 2180 mm2, x_bar: 14.53 mm}
    figures:
      A_net: 1965 mm2
      U: 0.855
      N_t_Rd: 490.5 kN
      N_u_Rd: 504 kN
