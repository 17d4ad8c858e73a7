# The mean speed at which the friction faces rub: from their diameters, from the outline, or as stated.

- this_file:
    source: {ref: zhang2000, at: table 2-3}

- id: fastest_speed
  title: {en: Higher of the speed and the speed difference, zh: 转速与转速差中的较大者}
  symbol: n
  source: {ref: mechanics}
  note:
    en: Released, the plates slip at the full speed, and at more where the two shafts turn opposite ways.
    zh: 分离时摩擦片以全部转速相对滑动；两轴转向相反时相对转速更高。
  unit: r/min
  formula: max(speed, first(speed_difference, 0))

- id: rim_rubbing_speed
  title: {en: Speed at the outer diameter, zh: 外径处的圆周速度}
  unit: m/s
  formula: pi * size.outer_diameter * fastest_speed / 1 [r]

- id: face_rubbing_speed
  title: {en: Speed at the mean friction diameter, zh: 摩擦面平均直径处的圆周速度}
  unit: m/s
  formula: pi * (size.friction_outer_diameter + size.friction_inner_diameter) / 2 * fastest_speed / 1 [r]

- id: diameter_share
  title: {en: Friction diameter over outer diameter, zh: 摩擦面直径与外径之比}
  source: {ref: policy, at: {en: no friction face is larger than the clutch, zh: 摩擦面不会大于离合器的外形}}
  value: 1
  assume: {en: the safe bound; `rubbing_speed` replaces it, zh: 偏于安全，可用 `rubbing_speed` 代替}

- id: last_speed_factor
  title: {en: Last rubbing speed factor of the table, zh: 系数表末端的滑动速度系数}
  source:
    ref: policy
    at:
      en: the rubbing speed factor of Zhang 2000, table 2-3 falls as the cube root of the speed, within 3 %, and that law is carried on from 15 to 50 m/s
      zh: 张展 2000 表 2-3 的滑动速度系数与速度的立方根成反比（偏差在 3% 以内），按此规律由 15 m/s 外推至 50 m/s
  value: 0.55
  assume:
    en: above 15 m/s it goes on falling as the cube root of the speed; the maker's `rubbing_factor` replaces it
    zh: 超过 15 m/s 时仍按速度的立方根递减，可用制造厂的 `rubbing_factor` 代替

- id: outside_clutch_lacks_rubbing_speed
  title: {en: "It is outside the catalogue, and nothing stated gives its rubbing speed", zh: 目录之外的离合器，且所给条件不能确定摩擦面速度}
  for: series.engagement == 'friction' and series.purpose == 'switching'
  formula: series.stand_in and not (given(rubbing_speed) or given(size.outer_diameter))

- id: mean_rubbing_speed
  title: {en: Mean rubbing speed, zh: 摩擦面平均圆周速度}
  symbol: vm
  for: series.engagement == 'friction' and series.purpose == 'switching'
  unit: m/s
  cases:
    - {when: known(face_rubbing_speed), formula: "max(face_rubbing_speed, first(rubbing_speed, 0))"}
    - when: outside_clutch_lacks_rubbing_speed and known(widest_passing_diameter)
      refer:
        en: its torque is enough if it is no more than {widest_passing_diameter} mm across; give its `outer_diameter`, or `rubbing_speed`
        zh: 外径不超过 {widest_passing_diameter} mm 时其转矩即足够；请给出 `outer_diameter`，或给出 `rubbing_speed`
    - when: outside_clutch_lacks_rubbing_speed
      refer: {en: "give the clutch's `outer_diameter`, or `rubbing_speed`", zh: 请给出离合器的 `outer_diameter`，或给出 `rubbing_speed`}
    - {when: given(rubbing_speed) or not given(size.outer_diameter), formula: rubbing_speed}
    - {formula: diameter_share * rim_rubbing_speed}

- id: needed_speed_factor
  title: {en: Least Kv at which its rating is enough, zh: 额定转矩足够时所需的最小 Kv}
  source: {ref: zhang2000, at: section 1.3}
  formula: factored_torque / (rate_factor * size.rated_torque)

- id: fastest_passing_rubbing
  title: {en: Rubbing speed that gives that Kv, zh: 该 Kv 对应的滑动速度}
  unit: m/s
  cases:
    - {when: needed_speed_factor < 0.55 and extend_kv, formula: "min(15 [m/s] * (0.55 / needed_speed_factor) ** 3, 50 [m/s])"}
    - by: needed_speed_factor
      points: {0.55: 15, 0.59: 13, 0.63: 10, 0.68: 8, 0.75: 6, 0.8: 5, 0.86: 4, 0.94: 3, 1.0: 2.5}

- id: widest_passing_diameter
  title: {en: Largest outer diameter at which its rating is enough, zh: 额定转矩足够时的最大外径}
  source: {ref: mechanics}
  unit: mm
  formula: floor(fastest_passing_rubbing * 1 [r] / (pi * fastest_speed) / 1 [mm]) * 1 [mm]
