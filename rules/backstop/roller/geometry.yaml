# Roller dimensions that cannot belong to the part.

- id: rollers_stated
  title: {en: Roller dimensions are stated, zh: 已给出滚柱尺寸}
  source: {ref: policy, at: {en: any one dimension calls for the whole method, zh: 只要给出任一尺寸，就须按整套方法计算}}
  formula: >-
    given(roller_count) or given(race_diameter) or given(roller_diameter)
    or given(roller_length) or given(wedge_angle) or given(ramp_distance)

- id: has_no_rollers
  covers: running_back
  title: {en: The roller dimensions belong to this part, zh: 滚柱尺寸属于该零件}
  source: {ref: policy, at: {en: the roller method does not hold for other kinds, zh: 滚柱式的计算方法不适用于其他类型}}
  for: series.family not in ['roller', 'other']
  undetermined: rollers_stated
  refer: {en: it has no rollers; check the part's name or leave out the roller dimensions, zh: 该型号没有滚柱；请核对型号或去掉滚柱尺寸}

- id: rollers_leave_no_hub
  title: {en: The rollers leave no room for a hub, zh: 滚柱之间容不下星轮}
  source: {ref: mechanics}
  formula: 2 * roller_diameter >= race_diameter

- id: rollers_overlap_in_ring
  title: {en: The rollers would overlap around the ring, zh: 滚柱沿外圈排列时互相干涉}
  source: {ref: mechanics}
  formula: roller_count * roller_diameter > pi * (race_diameter - roller_diameter)

- id: rollers_do_not_fit
  title:
    en: "{roller_count} rollers of {roller_diameter} mm do not fit around a hub in a ring of {race_diameter} mm."
    zh: "内径 {race_diameter} mm 的外圈与轮芯之间放不下 {roller_count} 个 {roller_diameter} mm 的滚柱。"
  source: {ref: mechanics}
  about: [roller_diameter]
  refuse: rollers_leave_no_hub or rollers_overlap_in_ring

- id: no_wedge
  title:
    en: A ramp {ramp_distance} mm from the axis leaves no wedge for a {roller_diameter} mm roller in a ring of {race_diameter} mm.
    zh: 斜楔平面距中心 {ramp_distance} mm 时，{roller_diameter} mm 的滚柱在内径 {race_diameter} mm 的外圈中没有楔形空间。
  source: {ref: zhang2000, at: {en: "section 4.6, roller backstops", zh: 第 4.6 节，滚柱逆止器}}
  about: [ramp_distance]
  refuse: 2 * (ramp_distance + roller_diameter) >= race_diameter

- id: wedges_disagree
  title:
    en: "{wedge_angle}° disagrees with the dimensions, which give {ramp_angle}°. Give one of `wedge_angle` and `ramp_distance`."
    zh: "{wedge_angle}° 与按尺寸算得的 {ramp_angle}° 不符。请只给出 `wedge_angle` 和 `ramp_distance` 之一。"
  source: {ref: policy, at: {en: half a degree allows for rounding, zh: 留 0.5° 作为圆整误差}}
  about: [wedge_angle]
  refuse: abs(wedge_angle - ramp_angle) > 0.5 [°]
