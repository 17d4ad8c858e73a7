# The order of the interview, and what it asks together. An input is asked only while a rule in play consults it.

- id: task
  asks: [braking]

- id: lifted_load
  title: {en: "What does the hoist lift, and on what drum?", zh: 起升机构的载荷和卷筒如何？}
  when: braking == 'hoist'
  asks: [load_mass, reeving, rope_drum_diameter]
  other_ways: [load_torque, power]

- id: travelling_mass
  title: {en: "What travels, and how soon must it stop?", zh: 运行的质量和速度是多少，要求多快停止？}
  when: braking == 'travel'
  asks: [moving_mass, linear_speed, stopping_time]
  whole: true

- id: web
  title: {en: "What does the brake keep in tension?", zh: 张力和料卷如何？}
  when: braking == 'tension'
  asks: [web_tension, roll_diameter]
  other_ways: [load_torque]

- id: power
  asks: [power]
  other_ways: [load_torque, motor, torque]

- id: load_torque
  asks: [load_torque]
  other_ways: [torque]

- id: torque
  asks: [torque]

- id: gearing
  title: {en: "How fast does the brake turn, and through what gearing?", zh: 制动轴的转速和传动比是多少？}
  asks: [speed, gear_ratio, efficiency]

- id: rotor
  when: not given(motor.inertia)
  asks: [motor]
  other_ways: [inertia]

- id: duty_class
  when: holds_load
  asks: [hoist_duty]
  whole: true

- id: reserve
  title: {en: "What reserve must the brake have?", zh: 对制动安全有哪些特殊要求？}
  asks: [brake_count, mine_hoist, molten_metal, service_factor]

- id: stopping
  title: {en: "How must it stop?", zh: 对制动过程有哪些要求？}
  asks: [inertia, stopping_time, min_stopping_time, overhauling]

- id: track
  title: {en: "How does it run on its track?", zh: 空载质量和运行阻力是多少？}
  when: braking == 'travel'
  asks: [empty_mass, running_resistance, friction_torque]

- id: operation
  title: {en: "How often does it work, and on what supply?", zh: 操作频率和电源如何？}
  asks: [operations_per_hour, duty_factor, supply]

- id: heat
  title: {en: "What must be checked of heat and lining?", zh: 发热和衬垫需要校核哪些内容？}
  asks: [heat_balance, lowering_height, lining]

- id: installation
  title: {en: "How is the brake installed?", zh: 制动器如何安装？}
  asks: [brake_type, drum_diameter, disc_diameter, shaft, fail_safe, tight_space, tilt]

- id: slipping
  title: {en: "What is asked of a brake that slips all the time?", zh: 对连续滑差的制动器有哪些要求？}
  asks: [least_torque, cooling, hollow_shaft, powder_use]

- id: surroundings
  title: {en: "What are the surroundings like?", zh: 工作环境如何？}
  asks: [temperature, humidity, altitude, explosive_atmosphere, corrosive_atmosphere]

- id: shaft_and_keys
  title: {en: "What is settled about the shaft and its keys?", zh: 轴和键有哪些已定的条件？}
  asks: [shaft_material, keyway, permitted_shear, permitted_key_pressure]

- id: coil
  title: {en: "Which coil is to be ordered?", zh: 订购哪种线圈？}
  asks: [coil, motor_current]
  whole: true
