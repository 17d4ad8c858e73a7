# Whether a friction limiter takes the heat of slipping against a jam.

- id: jam_heat
  title: {en: Heat of slipping in a jam, zh: 卡阻打滑的发热量}
  source: {ref: mechanics}
  unit: kJ
  formula: design_torque * speed / 1 [rad] * slip_time

- id: jam_heat_limit
  title: {en: Permitted heat of one slip, zh: 一次打滑的许用发热量}
  source:
    ref: policy
    at:
      en: a friction limiter with no heat rating may warm by 15 K in one slip, the electronic design handbook's figure for the clutches of tracked vehicles
      zh: 未给出许用发热量的摩擦式安全离合器，一次打滑的整体温升取 15 K（电子版设计手册中履带车辆离合器的数值）
  unit: kJ
  cases:
    - {when: given(size.max_engagement_energy), formula: size.max_engagement_energy}
    - {formula: "max(heat_capacity * 15 [K], min(size.max_engagement_energy, ruinous_energy))"}

- id: slip_in_a_jam
  covers: heat_of_a_jam
  title: {en: The drive stops before the slip overheats it, zh: 在打滑过热之前停机}
  source: {ref: policy, at: {en: a friction limiter with no heat rating may warm by 15 K in one slip, zh: 未给出许用发热量的摩擦式安全离合器，一次打滑的整体温升取不超过 15 K}}
  when: has_setting and slips_harmlessly
  about: [slip_time]
  require: jam_heat <= jam_heat_limit
