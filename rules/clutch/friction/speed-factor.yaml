# The factor Kv: from its table up to 15 m/s, and estimated beyond it.

- this_file:
    source:
      ref: policy
      at:
        en: the rubbing speed factor of Zhang 2000, table 2-3 falls as the cube root of the speed, within 3 %, and that law is carried on from 15 to 50 m/s
        zh: 张展 2000 表 2-3 的滑动速度系数与速度的立方根成反比（偏差在 3% 以内），按此规律由 15 m/s 外推至 50 m/s

- id: table_speed_factor
  title: {en: Rubbing speed factor of the table, zh: 表列滑动速度系数}
  symbol: Kv
  source: {ref: zhang2000, at: table 2-3}
  by: mean_rubbing_speed
  bands:
    - {below: 1, value: 1.35}
    - up_to: 15
      by: mean_rubbing_speed
      points: {1: 1.35, 1.5: 1.19, 2: 1.08, 2.5: 1.0, 3: 0.94, 4: 0.86, 5: 0.8, 6: 0.75, 8: 0.68, 10: 0.63, 13: 0.59, 15: 0.55}
    - above: 15
      refer:
        en: the table of Kv ends at 15 m/s; give the maker's Kv as `rubbing_factor`
        zh: Kv 表止于 15 m/s；请以 `rubbing_factor` 给出制造厂的 Kv
      at_least: 0.01
      at_most: 0.55

- id: extend_kv
  input: flag
  default: true
  ask: false
  title: {en: Kv estimated beyond its table, zh: 在表外估计 Kv}
  question:
    en: Where a clutch rubs at over 15 m/s, the end of the table of Kv, may the law of that table be carried on?
    zh: 滑动速度超过 Kv 表的上限 15 m/s 时，是否允许按该表的规律外推？
  definition:
    en: Yes estimates the factor beyond the table. No leaves such a clutch undetermined.
    zh: 选“是”则估计表外的系数；选“否”则此类离合器无法判定。
  typical: true

- id: rubbing_speed_is_past_kv_table
  title: {en: "The rubbing speed is beyond the table of Kv, and within reach of an estimate", zh: 摩擦面速度超出 Kv 表，但仍在可估计的范围内}
  formula: known(mean_rubbing_speed) and 15 [m/s] < mean_rubbing_speed <= 50 [m/s]

- id: past_the_table
  title: {en: Kv is estimated beyond its table, zh: Kv 为表外估计值}
  formula: not given(rubbing_factor) and rubbing_speed_is_past_kv_table and extend_kv

- id: highest_rubbing_speed
  title: {en: Highest rubbing speed for its rating, zh: 该额定转矩下滑动速度的上限}
  source:
    ref: policy
    at:
      en: no listed friction clutch is wider than 60 mm times the cube root of its torque in N·m, so one of unknown diameter is taken to be no wider
      zh: 表列摩擦离合器的外径均不超过额定转矩（N·m）立方根的 60 倍（mm），直径不明者按不超过此值计
  unit: m/s
  formula: pi * 60 [mm] * (size.rated_torque / 1 [N·m]) ** (1 / 3) * fastest_speed / 1 [r]

- id: fastest_rubbing_with_a_kv
  title: {en: Highest rubbing speed that has a Kv, zh: 可确定 Kv 的最高摩擦面速度}
  unit: m/s
  formula: 50 [m/s] if extend_kv else 15 [m/s]

- id: rating_bounds_rubbing
  title: {en: Its rating bounds the rubbing speed, zh: 可由额定转矩界定滑动速度}
  formula: series.stand_in and known(highest_rubbing_speed) and 0 < highest_rubbing_speed <= fastest_rubbing_with_a_kv

- id: least_speed_factor
  title: {en: Least rubbing speed factor, zh: 滑动速度系数的下限}
  source:
    ref: policy
    at:
      en: a clutch of unknown diameter that runs within its speed limit rubs at under 50 m/s, where the rubbing speed factor comes to 0.36
      zh: 直径不明的离合器在许用转速以内运转时，滑动速度低于 50 m/s，此时滑动速度系数为 0.36
  cases:
    - when: rating_bounds_rubbing
      formula: min(0.55 * (15 [m/s] / highest_rubbing_speed) ** (1 / 3), 1)
      assume: {en: "as for the widest clutch of this torque; `outer_diameter` replaces it", zh: 按同等转矩中外径最大的离合器计，可用 `outer_diameter` 代替}
    - when: extend_kv and given(size.max_speed)
      value: 0.36
      assume: {en: "the friction diameter is not known; `rubbing_speed` replaces it", zh: 摩擦面直径不明，可用 `rubbing_speed` 代替}
    - {value: 0.01}

- id: speed_factor
  title: {en: Rubbing speed factor, zh: 滑动速度系数}
  symbol: Kv
  source: {ref: zhang2000, at: table 2-3}
  note:
    en: A stated factor never raises the table's. The floor of 0.01 only keeps the bound on the design torque.
    zh: 所填系数不会使表值提高。下限 0.01 仅用于保留计算转矩的界限。
  cases:
    - {when: given(rubbing_factor) and known(table_speed_factor), formula: "min(rubbing_factor, table_speed_factor)"}
    - {when: given(rubbing_factor) and known(mean_rubbing_speed), formula: "min(rubbing_factor, 0.55)"}
    - {when: given(rubbing_factor), formula: rubbing_factor}
    - {when: past_the_table, formula: "last_speed_factor * (15 [m/s] / mean_rubbing_speed) ** (1 / 3)"}
    - {when: known(mean_rubbing_speed), formula: table_speed_factor}
    - {formula: "max(min(table_speed_factor, 1.35), least_speed_factor)"}
