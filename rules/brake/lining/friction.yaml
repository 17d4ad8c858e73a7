# Whether the lining has friction enough: one with less than the usual lining lowers the torque that the brake gives.

- this_file:
    source: {ref: mechanics, at: {en: torque is in proportion to the friction coefficient and the ratings presume 0.35, zh: 转矩与摩擦系数成正比，额定值按 0.35 给出}}

- id: grip
  title: {en: Share of the rated torque that the lining gives, zh: 该衬垫能达到的额定转矩比例}
  cases:
    - {when: series.family != 'magnetic_powder' and (given(lining) or given(friction_coefficient)), formula: "min(friction / 0.35, 1)"}
    - {value: 1}

- id: weak_lining
  title: {en: The rating makes up for a lining that grips less, zh: 额定转矩足以补偿衬垫较低的摩擦系数}
  when: grip < 1
  covers: too_little_torque
  require: wanted_torque <= brake_rating

- id: lining_friction
  title: {en: The lining grips nearly as well as the ratings presume, zh: 衬垫的摩擦系数接近额定值所依据的数值}
  source:
    ref: policy
    at:
      en: a rating is scaled down to a friction coefficient of 0.3, the lowest of any fibre lining in table 3-4, and is undetermined below it
      zh: 额定转矩只按比例折减到摩擦系数 0.3（表 3-4 中纤维类衬垫的最低值），更低则无法判定
  for: series.family != 'magnetic_powder'
  when: given(lining) or given(friction_coefficient)
  covers: too_little_torque
  undetermined: friction < 0.3
  refer:
    en: the handbook takes a friction coefficient of 0.35; ask the maker what torque remains with {friction}
    zh: 手册取摩擦系数 0.35；摩擦系数为 {friction} 时的制动转矩请咨询制造厂
