# The ways in which a fluid coupling can fail.

- id: too_little_power
  failure_mode: true
  title: {en: overheating under the running load, zh: 正常载荷下过热}

- id: no_protection
  failure_mode: true
  title: {en: a coupling too large to protect the drive, zh: 规格过大而失去保护作用}

- id: stalled_start
  failure_mode: true
  title: {en: failure to start the load, zh: 不能启动负载}

- id: start_overheats
  failure_mode: true
  title: {en: heat of one start, zh: 单次启动发热}

- id: starts_overheat
  failure_mode: true
  title: {en: heat of repeated starts, zh: 反复启动发热}

- id: speed_control_overheats
  failure_mode: true
  title: {en: slip heat under speed control, zh: 调速时的转差发热}
  when: controls_speed

- id: brake_overload
  failure_mode: true
  title: {en: the torque of the brake, zh: 制动转矩过大}
  when: carries_brake

- id: overspeed
  failure_mode: true
  title: {en: overspeed, zh: 超速}

- id: bore_fit
  failure_mode: true
  title: {en: a hub that does not fit its shaft, zh: 轴孔与轴不匹配}
  when: not given(size.stub_shaft_diameter)

- id: misalignment_overload
  failure_mode: true
  title: {en: misalignment, zh: 两轴相对位移过大}
  when: joins_two_shafts

- id: wrong_form
  failure_mode: true
  title: {en: a form that does not suit the drive, zh: 结构型式不适用}
  when: >-
    wanted_output not in ['unstated', 'plain']
    or vertical_shaft or lock_up or geared_output or series.engine_mounted
