# A backstop holds one way only. A downhill conveyor runs away forwards, which is its free direction.

- this_file:
    source: {ref: mechanics}

- id: downhill
  input: flag
  topic: running
  title: {en: The load drives it forwards, zh: 载荷拖动其正向运转}
  question: {en: "Does it carry its load downhill, so that the load drives it forwards?", zh: 是否向下运料，即载荷会拖动其正向运转？}
  definition:
    en: A backstop holds only against running back. A load that drives forwards needs a brake.
    zh: 逆止器只能阻止倒转；载荷拖动其正向运转时须用制动器。
  typical: {value: false, en: for a rising conveyor, zh: 上运输送机}
  aliases: [decline, regenerative, 下运, 下运工况, 发电工况]

- id: runs_away_forwards
  title: {en: "A load that runs downhill turns a backstop in its free direction; use a brake", zh: 下运载荷使逆止器沿自由方向转动，无法止住；应改用制动器}
  rule_out: given(downhill) and downhill

- id: lift_is_stated
  title: {en: The duty shows that the load rises, zh: 所给条件表明物料向上输送}
  formula: given(lift_height) or given(incline) or given(slope_length)

- id: only_for_a_rising_load
  title:
    en: It holds only a conveyor that rises. One that carries its load downhill runs away forwards, and needs a brake.
    zh: 逆止器只能止住上运输送机；下运输送机会正向飞车，须装设制动器。
  when: given(machine.group) and not (given(downhill) or lift_is_stated)
  warn: machine in ['belt_conveyor_uniform', 'belt_conveyor_uneven']
