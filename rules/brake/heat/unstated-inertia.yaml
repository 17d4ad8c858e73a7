# A fan, mill or conveyor sized on its motor alone: the inertia is unknown, so the result says how much the drum can stop.

- this_file:
    source:
      ref: policy
      at:
        en: fans, crushers, mills, centrifuges and conveyors are taken to have enough inertia for the heat of one stop to matter
        zh: 风机、破碎机、磨机、离心机和输送机的转动惯量较大，一次制动的发热不可忽视

- id: heat_per_inertia
  title: {en: Heat of a stop over the kinetic energy, zh: 一次制动的发热量与动能之比}
  source: {ref: mechanics, at: {en: "the heat of one operation, in which a load that drives works for as long as the stop lasts", zh: 即每次制动的发热量，其中拖动制动器的载荷在整个制动过程中做功}}
  formula: 1.2 + (driving_load - helping_friction) / (set_torque * grip + helping_friction - driving_load)

- id: largest_inertia
  title: {en: Largest inertia whose heat it is known to take, zh: 可确认能承受其发热的最大转动惯量}
  source: {ref: zhang2000, at: {en: "chapter 3, section 3(3)", zh: 第 3 章第 3 节（3）}}
  for: series.family in ['drum', 'disc']
  unit: kg·m²
  formula: 2 * heated_mass * specific_heat * temperature_rise_limit / (heat_per_inertia * angular_speed ** 2)

- id: braked_machine_has_large_inertia
  title: {en: Machines of this kind have a large inertia, zh: 此类工作机的转动惯量较大}
  for: series.family in ['drum', 'disc']
  formula: >-
    machine.group in ['fan', 'crusher', 'rotary_mill', 'conveyor']
    or machine in ['centrifuge_light', 'centrifuge_heavy']

- id: inertia_may_overheat_it
  title:
    en: "One stop of more than {largest_inertia} kg·m² may overheat it, and machines of this kind often have more. Give `inertia` to have the heat checked."
    zh: "转动惯量超过 {largest_inertia} kg·m² 时，一次制动即可能过热，而此类机械的惯量往往更大。给出 `inertia` 即可校核发热。"
  for: series.family in ['drum', 'disc']
  when: braking == 'travel' and given(machine.group) and not (given(inertia) or given(moving_mass))
  warn: >-
    braked_machine_has_large_inertia
    and known(largest_inertia)
