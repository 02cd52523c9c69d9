source: "Landesamt für Bauen und Verkehr Brandenburg, Tipp 22/05"
read: second_hand
note:
  en: >-
    Bearing is for 1 mm of plate. The plates are ours.
  ar: >-
    مقاومة الاستناد لكل مليمتر من سماكة الصفيحة. الصفائح من عندنا.
tolerance: 2 %
element:
  type: pin
  eye: {t: 25 mm, end: 55 mm, side: 42 mm}
  fork: {t: 15 mm, end: 55 mm, side: 42 mm}
  gap: 2 mm
  cases: [{F_Ed: 100 kN}]
variants:
  - name: 16 mm S355
    element: {pin: {d: 16 mm, steel: S355}, eye: {steel: S355}, fork: {steel: S355}, d_0: 17 mm}
    figures:
      F_v_pin_Rd: 47.29 kN
  - name: 20 mm S355
    element: {pin: {d: 20 mm, steel: S355}, eye: {steel: S355}, fork: {steel: S355}, d_0: 21 mm}
    figures:
      F_v_pin_Rd: 73.89 kN
      eye.F_b_pin_Rd: {published: 10.65 kN/mm, read_as: x / 25 mm}
      M_pin_Rd: 0.418 kNm
  - name: 24 mm S355
    element: {pin: {d: 24 mm, steel: S355}, eye: {steel: S355}, fork: {steel: S355}, d_0: 25 mm}
    figures:
      F_v_pin_Rd: 106.4 kN
      eye.F_b_pin_Rd: {published: 12.78 kN/mm, read_as: x / 25 mm}
      M_pin_Rd: 0.723 kNm
  - name: 20 mm S235
    element: {pin: {d: 20 mm, steel: S235}, eye: {steel: S235}, fork: {steel: S235}, d_0: 21 mm}
    figures:
      F_v_pin_Rd: 54.29 kN
  - name: 24 mm S235
    element: {pin: {d: 24 mm, steel: S235}, eye: {steel: S235}, fork: {steel: S235}, d_0: 25 mm}
    figures:
      F_v_pin_Rd: 78.17 kN
      eye.F_b_pin_Rd: {published: 8.46 kN/mm, read_as: x / 25 mm}
      M_pin_Rd: 0.478 kNm
