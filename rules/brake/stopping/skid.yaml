# Whether the braked wheels skid, with and without load: the deceleration against what adhesion allows.

- id: dry_adhesion
  defines: adhesion
  title: {en: Adhesion of a braked wheel, zh: 制动车轮的黏着系数}
  symbol: φ
  source: {ref: fem1001, at: table T.9.15.d}
  when: not outdoor
  value: 0.14

- id: wet_adhesion
  defines: adhesion
  title: {en: Adhesion of a braked wheel, zh: 制动车轮的黏着系数}
  symbol: φ
  source: {ref: cmaa70, at: table 5.2.9.1.2.1-B}
  when: outdoor
  value: 0.12

- id: skid_deceleration
  title: {en: Deceleration at which the wheels skid, zh: 车轮开始打滑的减速度}
  symbol: amax
  source: {ref: mechanics, at: {en: adhesion times the weight on the braked wheels, zh: 黏着系数乘以制动车轮的轮压}}
  unit: m/s²
  formula: adhesion * 9.81 [m/s²] * braked_share

- id: wheel_skid
  title: {en: The wheels do not skid, zh: 制动时车轮不打滑}
  source: {ref: mechanics, at: {en: adhesion times the weight on the braked wheels, zh: 黏着系数乘以制动车轮的轮压}}
  when: wheels_are_judged or crane_may_skid
  covers: harsh_stop
  require: deceleration <= skid_deceleration

- id: unladen_travel_inertia
  title: {en: Inertia without load, zh: 空载时的转动惯量}
  source: {ref: mechanics}
  unit: kg·m²
  formula: bare_inertia + mass_inertia * empty_mass / moving_mass

- id: empty_deceleration
  title: {en: Deceleration without load, zh: 空载时的减速度}
  source: {ref: mechanics}
  unit: m/s²
  formula: linear_speed * retarding_torque / (unladen_travel_inertia * angular_speed)

- id: empty_wheel_skid
  title: {en: The wheels do not skid without load, zh: 空载制动时车轮不打滑}
  source: {ref: mechanics, at: {en: adhesion times the weight on the braked wheels, zh: 黏着系数乘以制动车轮的轮压}}
  when: given(empty_mass) or (wheels_are_judged and given(moving_mass))
  about: [empty_mass]
  covers: harsh_stop
  require: empty_deceleration <= skid_deceleration

- id: may_skid_when_empty
  title:
    en: Without its load it stops harder, and the wheels may skid. Give `empty_mass` to have this checked.
    zh: 空载时制动更猛，车轮可能打滑。给出 `empty_mass` 可对此校核。
  source: {ref: policy, at: {en: a crane or trolley without its load may well have half the mass, zh: 起重机或小车空载时的质量很可能只有一半}}
  warn: mass_on_wheels and not given(empty_mass) and 2 * deceleration > skid_deceleration
