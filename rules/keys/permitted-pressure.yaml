# The load on the keys, and the pressure that they may bear under it.

- this_file:
    source: {ref: pu-machine-design, at: {en: "keys, permitted pressures", zh: 键联接的许用挤压应力}}

- id: key_torque
  title: {en: Torque on the keys, zh: 键联接的计算转矩}
  symbol: Tk
  source:
    ref: policy
    at:
      en: the permitted key pressures allow for an ordinary start, so keys are sized on the running torque, or on half the peak where that is more
      zh: 键的许用挤压应力已考虑正常启动，故键按工作转矩计算；峰值转矩的一半更大时按后者计算
  fallback: true
  unit: N·m
  formula: max(shaft_torque, shaft_peak_torque / usual_overload)

- id: machine_key_load
  title: {en: Kind of load that the machine puts on the keys, zh: 工作机对键联接的载荷性质}
  source:
    ref: policy
    at:
      en: for keys, a uniform machine (or a service factor up to 1.25) is a steady load, moderate shock (or a factor up to 2) is light shock, and anything heavier is shock
      zh: 对键联接而言，均匀载荷的工作机（或工况系数不超过 1.25）按静载荷计，中等冲击（或系数不超过 2）按轻微冲击计，更重的按冲击计
  fallback: true
  cases:
    - when: known(machine.load_class)
      by: machine.load_class
      bands:
        - {up_to: 1, value: steady}
        - {up_to: 2, value: light_shock}
        - {above: 2, value: shock}
    - when: given(service_factor) or known(machine.service_factor)
      cases:
        - {when: "first(service_factor, machine.service_factor) <= 1.25", value: steady}
        - {when: "first(service_factor, machine.service_factor) <= 2", value: light_shock}
        - {value: shock}
    - value: shock
      assume: {en: the keys take shocks, zh: 键联接按承受冲击计}

- id: load_on_keys
  title: {en: Kind of load on the keys, zh: 键联接的载荷性质}
  source:
    ref: policy
    at:
      en: a piston engine makes the load on the keys one class heavier than the driven machine does
      zh: 由内燃机驱动时，键联接的载荷性质比按工作机确定的加重一级
  cases:
    - {when: given(key_load), formula: key_load}
    - {when: not engine_driven, formula: machine_key_load}
    - {when: machine_key_load == 'steady', value: light_shock}
    - {value: shock}

- id: steel_key_limit
  title: {en: Permitted key pressure in a steel hub, zh: 钢制轮毂键联接的许用挤压应力}
  fallback: true
  unit: MPa
  safe: lower
  by: load_on_keys
  table:
    steady: {range: [125, 150]}
    light_shock: {range: [100, 120]}
    shock: {range: [60, 90]}

- id: iron_key_limit
  title: {en: Permitted key pressure in a cast iron hub, zh: 铸铁轮毂键联接的许用挤压应力}
  unit: MPa
  safe: lower
  by: load_on_keys
  table:
    steady: {range: [70, 80]}
    light_shock: {range: [50, 60]}
    shock: {range: [30, 45]}

- id: sliding_key_limit
  title: {en: Permitted key pressure in a sliding hub, zh: 动联接的许用压强}
  unit: MPa
  by: load_on_keys
  table: {steady: 50, light_shock: 40, shock: 30}

- id: two_keys_count_as
  title: {en: Worth of two keys, zh: 双键的折算键数}
  symbol: zk
  source:
    ref: policy
    at:
      en: two keys never share the load evenly and count as one and a half; that is the usual figure for keys at 180°, and is taken for 120° too
      zh: 双键受载不均，按 1.5 个键计算；这是 180° 布置时的常用值，120° 布置也照此取值
  value: 1.5
