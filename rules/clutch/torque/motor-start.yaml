# Whether a clutch that is already engaged holds the start of the motor.

- this_file:
    source: {ref: mechanics}

- id: starts_engaged
  title: {en: The motor starts with the clutch engaged, zh: 电动机在离合器接合状态下启动}
  formula: use == 'overrunning' or (use == 'switching' and engagement == 'at_rest')

- id: start_limit
  title: {en: Torque carried in a start, zh: 启动时可传递的转矩}
  source: {ref: zhang2000, at: "table 2-9, note 2"}
  unit: N·m
  cases:
    - {when: given(size.rest_torque_factor), formula: size.rest_torque_factor * size.rated_torque}
    - {formula: peak_limit}

- id: starting_torque
  covers: peak_overload
  title: {en: The starting torque is carried without slip or damage, zh: 启动转矩下不打滑、不损坏}
  when: starts_engaged and given(starting_torque)
  require: starting_torque <= start_limit

- id: teeth_at_start
  reported_as: starting_torque
  covers: peak_overload
  title: {en: The teeth stay in mesh when the motor starts, zh: 电动机启动时牙不脱出}
  source:
    ref: policy
    at:
      en: teeth that only a magnet holds in mesh jump above their rating, so they must carry the motor's starting torque unless a lower one is stated
      zh: 仅靠电磁力保持啮合的牙在超过额定转矩时会跳牙，故除非给出较低的启动转矩，须能传递电动机的启动转矩
  for: series.family == 'tooth'
  when: starts_engaged and motor_is_known and not given(starting_torque)
  require: possible_start_load <= torque_capacity

- id: possible_start_load
  title: {en: Torque that a start may put through it, zh: 启动时可能传递的转矩}
  unit: N·m
  formula: max(nominal_torque, min(starting_torque, start_load))

- id: start_slips_it
  title:
    en: "A direct start may put {start_load} N·m through it, which is above its rating. If the load is heavy to start, give `starting_torque`."
    zh: "直接启动时传递的转矩可达 {start_load} N·m，超过其额定值；若为重载启动，请给出 `starting_torque`。"
  for: series.family != 'tooth'
  warn: start_exceeds_rating

- id: clutch_rating_when_engaged
  title: {en: Rated torque when already engaged, zh: 已接合时的额定转矩}
  unit: N·m
  formula: first(size.rest_torque_factor, 1) * torque_capacity

- id: start_exceeds_rating
  title: {en: A direct start is above its rating, zh: 直接启动的转矩超过其额定值}
  formula: starts_engaged and motor_is_known and not given(starting_torque) and start_load > clutch_rating_when_engaged

- id: weak_for_the_start
  title: {en: A direct start is above its rating, zh: 直接启动的转矩超过其额定值}
  source: {ref: policy, at: {en: a clutch that is rated for a direct start comes before one that is not, zh: 额定值能承受直接启动的离合器优先}}
  for: series.family != 'tooth'
  when: start_exceeds_rating
  prefer: -5

- id: starts_released
  title:
    en: The motor starts before the clutch takes up the load, so its starting torque does not pass through it.
    zh: 离合器在电动机启动之后才带上载荷，故不传递电动机的启动转矩。
  warn: stated(starting_torque) and not (starts_engaged or use == 'overload')
