# The ways in which a clutch can fail, besides those of the shared folders.

- id: peak_overload
  failure_mode: true
  title: {en: peaks and vibration, zh: 峰值转矩和扭振}

- id: heat_of_one_engagement
  failure_mode: true
  title: {en: heat of one engagement, zh: 单次接合发热}
  when: slips_to_engage

- id: heat_by_the_hour
  failure_mode: true
  title: {en: heat by the hour, zh: 反复接合发热}
  when: slips_to_engage

- id: lasting_slip_heat
  failure_mode: true
  title: {en: heat of lasting slip, zh: 持续滑差发热}
  when: series.purpose == 'slip_control' or use == 'slip_control'

- id: out_of_control_range
  failure_mode: true
  title: {en: a torque or speed outside its range of control, zh: 超出调节范围}
  when: series.purpose == 'slip_control'

- id: engagement_shock
  failure_mode: true
  title: {en: shock of engagement, zh: 接合冲击}
  when: >-
    (use == 'switching' and not slips_to_engage and series.family != 'viscous')
    or given(size.engagement_speed_difference)

- id: slow_engagement
  failure_mode: true
  title: {en: too slow an engagement, zh: 接合过慢}
  when: use == 'switching'

- id: harsh_start
  failure_mode: true
  title: {en: too harsh a start, zh: 启动过猛}
  when: series.family == 'centrifugal'

- id: wear
  failure_mode: true
  title: {en: wear, zh: 磨损寿命}

- id: weak_supply
  failure_mode: true
  title: {en: "too little air, oil or voltage", zh: 气压、油压或电压不足}
  when: >-
    series.actuation in ['pneumatic', 'hydraulic', 'electromagnetic']
    or (series.stand_in and use == 'switching')

- id: overspeed
  failure_mode: true
  title: {en: overspeed, zh: 超速}

- id: bore_fit
  failure_mode: true
  title: {en: a hub that does not fit its shaft, zh: 轴孔与轴不匹配}

- id: misalignment
  failure_mode: true
  title: {en: misalignment, zh: 两轴相对位移过大}

- id: late_release
  failure_mode: true
  title: {en: release too late to protect the drive, zh: 脱开过迟而失去保护}
  when: has_setting

- id: heat_of_a_jam
  failure_mode: true
  title: {en: heat of slipping in a jam, zh: 卡阻打滑时发热}
  when: has_setting and slips_harmlessly
