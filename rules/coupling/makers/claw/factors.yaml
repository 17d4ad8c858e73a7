# The service factors of Rathi's claw couplings were not seen. They are sized on Rathi's HRC table, and must meet JB/T 7511 too.

- this_file:
    source: {ref: policy, at: {en: "the factors of Rathi's RN were not seen, so it must meet both Rathi's HRC table and JB/T 7511", zh: 未见 Rathi RN 的工况系数，故须同时满足其 HRC 系数表和 JB/T 7511}}
    for: series.code in ['RN', 'RN-A', 'RNS']

- id: claw_general_torque
  title: {en: Design torque by JB/T 7511, zh: 按 JB/T 7511 求得的计算转矩}
  unit: N·m
  formula: sizing_torque * driver_factor * machine_factor * start_factor * temperature_factor
  assume:
    en: its own factors were not seen, so both these and Rathi's HRC factors must be met
    zh: 未见其自身的工况系数，故此值和 Rathi 的 HRC 系数均须满足

- id: claw_meets_general_method
  covers: running_torque
  title: {en: Rated torque covers the design torque of JB/T 7511, zh: 额定转矩不小于按 JB/T 7511 求得的计算转矩}
  when: method == 'auto' and known(makers_load_class) and not given(service_factor)
  require: claw_general_torque <= size.rated_torque
