# The ways in which a coupling fails. The shared folders add overspeed, bores, misalignment, surroundings, shafts and keys.

- id: running_torque
  failure_mode: true
  title: {en: running torque, zh: 工作转矩过载}
  note:
    en: The driver's torque, or a brake's, with the factors for the machine, starts and temperature.
    zh: 动力机或制动器的转矩，并计入工作机、启动和温度等系数。

- id: peak_overload
  failure_mode: true
  title: {en: peak and shock torque, zh: 峰值和冲击转矩}
  note:
    en: A start, stall, jam or reversal. The service factor allows for the usual ones only.
    zh: 启动、堵转、卡死或换向时的转矩；工况系数只计入了通常的情况。

- id: torsional_vibration
  failure_mode: true
  title: {en: torsional vibration, zh: 扭转振动}
  note:
    en: Fatigue and heating of the coupling under a periodic torque, above all at resonance.
    zh: 周期性转矩引起的疲劳和发热，共振时尤甚。

- id: whirling
  failure_mode: true
  title: {en: whirl of the spacer, zh: 中间段弯曲共振}
  when: >-
    given(spacer_length) or series.form in ['spacer', 'floating_shaft'] or series.half_geared
    or series.code in ['SWP', 'SWP-2005', 'SWZ', 'SWC']

- id: joint_wear
  failure_mode: true
  title: {en: life of the joint bearings, zh: 轴承寿命}
  when: series.family in ['universal', 'parallel_link']

- id: radial_overload
  failure_mode: true
  title: {en: radial load, zh: 径向载荷}
  when: series.family == 'barrel' or special_use == 'rope_drum' or given(link_radial_load)

- id: arrangement_fit
  failure_mode: true
  title: {en: a form that does not fit the arrangement, zh: 型式与布置不符}
  note:
    en: The length of a spacer, the diameter of a drum or disc, a vertical shaft, or the material of the hubs.
    zh: 中间段长度、制动轮或制动盘直径、垂直安装，或半联轴器的材料。
  when: series.form in ['spacer', 'floating_shaft', 'brake_drum', 'brake_disc'] or given(spacer_length)
