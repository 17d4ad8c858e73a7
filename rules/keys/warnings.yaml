# What the user must be told where one key is not enough, or where the stated fit is not checked.

- this_file:
    source: {ref: pu-machine-design, at: {en: "keys, permitted pressures", zh: 键联接的许用挤压应力}}
    placeholders:
      # The empty word is for a part with a single hub, whose names have no prefix.
      end: {driver: 主动端, driven: 从动端, "": ""}

- id: <end>_needs_two_keys
  title:
    en: "One key would bear {<end>_one_key_pressure} MPa in the <end> hub, above the permitted {<end>_key_limit} MPa. Hub and shaft need two keyways (B), and the key check is for two."
    zh: "<end>单键的挤压应力为 {<end>_one_key_pressure} MPa，超过许用值 {<end>_key_limit} MPa；轮毂和轴须采用双键（B 型），键的校核按双键计算。"
  when: <end>_key_checked and <end>_stated_fit == 'open'
  warn: <end>_fit == 'B' and <end>_key_pressure <= <end>_key_limit

- id: driver_needs_interference
  title:
    en: "Keys cannot carry this torque in the driver hub: one would bear {driver_one_key_pressure} MPa, against a permitted {driver_key_limit} MPa. It needs an interference fit (U), designed for {shaft_peak_torque} N·m."
    zh: "主动端平键不能传递此转矩：单键的挤压应力为 {driver_one_key_pressure} MPa，而许用值为 {driver_key_limit} MPa。须采用过盈配合（U 型），并按 {shaft_peak_torque} N·m 设计。"
  warn: driver_key_checked and driver_stated_fit == 'open' and driver_fit == 'U'

- id: driven_needs_interference
  title:
    en: "Keys cannot carry this torque in the driven hub: one would bear {driven_one_key_pressure} MPa, against a permitted {driven_key_limit} MPa. It needs an interference fit (U), designed for {shaft_peak_torque} N·m."
    zh: "从动端平键不能传递此转矩：单键的挤压应力为 {driven_one_key_pressure} MPa，而许用值为 {driven_key_limit} MPa。须采用过盈配合（U 型），并按 {shaft_peak_torque} N·m 设计。"
  warn: driven_key_checked and driven_stated_fit == 'open' and driven_fit == 'U'

- id: <end>_design_the_joint
  title:
    en: "The stated fit of the <end> hub is not checked; design it for {shaft_peak_torque} N·m, or give `joint_torque`."
    zh: "<end>指定的联接型式未作校核；请按 {shaft_peak_torque} N·m 设计，或给出 `joint_torque`。"
  source: {ref: mechanics}
  when: <end>_key_checked and <end>_stated_fit in ['D', 'U']
  warn: not given(joint_torque) and known(shaft_peak_torque)
