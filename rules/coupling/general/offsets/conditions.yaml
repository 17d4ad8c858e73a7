# Misalignment limits that hold only on a condition.

- id: ld_offset_speed
  title: {en: Speed below which the offset limits hold, zh: 许用补偿量所适用的最高转速}
  source: &ld {ref: zhang2000, at: "table 1-125, notes 1 and 5"}
  unit: r/min
  formula: size.offset_speed_fraction * size.max_speed

- id: ld_share_at_speed
  title: {en: Share of the offset limits that holds at this speed, zh: 此转速下许用补偿量的可用比例}
  source: *ld
  cases:
    - {when: coupling_speed < ld_offset_speed, value: 1}
    - refer:
        en: from {ld_offset_speed} r/min up, only an angle of 1° is rated; ask the maker
        zh: 转速达到 {ld_offset_speed} r/min 后，只规定了 1° 的角向补偿量；请咨询制造厂
      at_least: 0
      at_most: 1

- id: ld_permitted_<way>_offset
  each:
    - {way: radial, zh: 径向, at_any_speed: "0"}
    - {way: axial, zh: 轴向, at_any_speed: "0"}
    - {way: angular, zh: 角向, at_any_speed: size.full_speed_angle}
  defines: permitted_<way>_offset
  title: {en: Permitted <way> offset, zh: 许用<zh>补偿量}
  source: *ld
  for: series.family == 'polygon_ring'
  formula: min(size.<way>_limit, max(ld_share_at_speed * size.<way>_limit, <at_any_speed>))

- id: shafts_only_move_apart
  input: flag
  default: false
  ask: false
  title: {en: The shafts only move apart, zh: 两轴只会相互远离}
  question: {en: "Does the axial offset only ever widen the gap between the shafts?", zh: 轴向位移是否只会使两轴端的间隙增大？}
  aliases: [轴向位移仅为分离]

- id: htla_axial_direction
  covers: misalignment
  title: {en: The axial offset is in the direction that it allows, zh: 轴向位移的方向在许用范围内}
  source: {ref: zhang2000, at: "table 1-123, note 3"}
  for: series.family == 'h_block'
  when: given(axial_offset) and axial_offset > 0
  undetermined: first(size.axial_limit_one_way, false) and not shafts_only_move_apart
  refer:
    en: its axial limit is for halves that move apart; if they never close up, set `shafts_only_move_apart`
    zh: 其轴向补偿量仅适用于两半联轴器相互远离；若不会相互靠近，请设置 `shafts_only_move_apart`

- id: xl_<way>_share
  each:
    - {way: radial, zh: 径向}
    - {way: axial, zh: 轴向}
    - {way: angular, zh: 角向}
  title: {en: Share of the <way> limit in use, zh: <zh>补偿量的占用比例}
  source: &xl {ref: zhang2000, at: "table 1-163, note 2"}
  cases:
    - {when: given(<way>_offset), formula: design_<way>_offset / size.<way>_limit}
    - {value: 0}

- id: xl_total_share
  title: {en: Sum of the shares of the offset limits, zh: 各补偿量占用比例之和}
  source: {ref: mechanics}
  note:
    en: Strains add at most linearly, so offsets whose shares sum to 1 strain the ring no more than one offset at its limit.
    zh: 应变至多线性叠加；各比例之和不超过 1 时，橡胶环的应变不大于单一位移达到许用值时的应变。
  formula: xl_radial_share + xl_axial_share + xl_angular_share

- id: xl_combined_offsets
  covers: misalignment
  title: {en: The offsets are within the limits when taken together, zh: 各位移同时出现时仍在许用范围内}
  source: *xl
  for: series.family == 'rubber_ring'
  when: offset_kinds > 1
  undetermined: first(size.offsets_one_at_a_time, false) and xl_total_share > 1
  refer:
    en: each limit holds only on its own, and the shares in use add up to more than 1; ask the maker
    zh: 各许用补偿量仅在单独出现时适用，而各位移的占用比例之和大于 1；请咨询制造厂
