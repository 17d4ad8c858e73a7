# The axial limit of an H-block coupling may hold only for halves that move apart.

- id: shafts_only_move_apart
  input: flag
  default: false
  ask: false
  title: {en: The shafts only move apart, zh: 两轴只会相互远离}
  question: {en: "Does the axial offset only ever widen the gap between the shafts?", zh: 轴向位移是否只会使两轴端的间隙增大？}
  definition:
    en: Yes if heat or end float can never bring the shaft ends closer than as fitted.
    zh: 热伸长或窜动不会使两轴端比安装时更靠近，则选“是”。
  typical: false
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
