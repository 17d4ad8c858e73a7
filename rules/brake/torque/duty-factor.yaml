# An electromagnet that stays on longer must release a weaker spring, so its torque is listed by duty factor.
# At a duty factor that is not listed, the listed ones bound it.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(1), item 1", zh: 第 3 章第 3 节（1）第 1 项}}
    for: series.rated_by_duty_factor

- id: listed_duty_factor
  title: {en: Next listed duty factor, zh: 表列的上一级通电持续率}
  source: {ref: policy, at: {en: a coil is wound for one listed duty factor so the next higher is read, zh: 线圈按表列的某一通电持续率绕制，故按较高一级查取}}
  unit: "%"
  by: coil
  table:
    shunt: {formula: "point_above(size.torque_by_duty_factor, duty_factor)"}
    series_60: {formula: "point_above(size.series_coil_torque_60, duty_factor)"}
    series_40: {formula: "point_above(size.series_coil_torque_40, duty_factor)"}

- id: listed_rating
  title: {en: Torque at that duty factor, zh: 该通电持续率下的转矩}
  source: {ref: policy, at: {en: a coil is wound for one listed duty factor so the next higher is read, zh: 线圈按表列的某一通电持续率绕制，故按较高一级查取}}
  unit: N·m
  by: coil
  table:
    shunt: {formula: "at(size.torque_by_duty_factor, listed_duty_factor)"}
    series_60: {formula: "at(size.series_coil_torque_60, listed_duty_factor)"}
    series_40: {formula: "at(size.series_coil_torque_40, listed_duty_factor)"}

- id: highest_rating
  title: {en: Most that this size gives, zh: 该规格转矩的上限}
  source: {ref: mechanics, at: {en: torque never rises with the duty factor, zh: 转矩不会随通电持续率的提高而增大}}
  unit: N·m
  by: coil
  table:
    shunt:
      cases:
        - {when: "duty_factor > 40 [%]", formula: "at(size.torque_by_duty_factor, 40 [%])"}
        - {formula: size.rated_torque}
    series_60: {formula: "at(size.series_coil_torque_60, 40 [%])"}
    series_40: {formula: "at(size.series_coil_torque_40, 40 [%])"}

- id: unlisted_rating
  title: {en: Torque where the table has none, zh: 表中缺值时的转矩}
  source: {ref: mechanics, at: {en: torque never rises with the duty factor, zh: 转矩不会随通电持续率的提高而增大}}
  unit: N·m
  cases:
    - when: "not given(duty_rating) and coil == 'shunt' and known(at(size.torque_by_duty_factor, 100 [%]))"
      formula: max(makers_rating, at(size.torque_by_duty_factor, 100 [%]))
    - {when: known(highest_rating), formula: "min(makers_rating, highest_rating)"}
    - formula: makers_rating

- id: rating_by_duty_factor
  defines: brake_rating
  title: {en: Rated torque at this duty, zh: 该工况下的额定制动转矩}
  symbol: Tn
  unit: N·m
  cases:
    - {when: known(listed_rating), formula: listed_rating}
    - {formula: unlisted_rating}

- id: rated_for_continuous_duty
  title: {en: Rated for a coil that is always on. A lower `duty_factor` allows a higher torque., zh: 按线圈连续通电取值；给出较低的 `duty_factor` 可得到更大的转矩。}
  warn: not stated(duty_factor)
