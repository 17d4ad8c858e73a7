# What the brake is for, where the duty does not say. Whatever may be a hoist stays one, since that asks most of a brake.

- id: machine_kind
  title: {en: What the machine asks of its brake, zh: 工作机对制动器的要求}
  source:
    ref: policy
    at:
      en: conveyors, bucket elevators, kilns, mills and presses may be driven on by their load, fans, pumps and like machines are not, and any other machine may lift its load
      zh: 输送机、斗式提升机、窑、磨机和压力机可能被载荷拖动；风机、泵等不会；其余工作机均按可能提升载荷对待
  note: {en: The sorting of the machines is model-labelled., zh: 工作机的归类由模型标注。}
  cases:
    - when: not given(machine.group)
      value: unnamed
    - when: >-
        machine in ['main_hoist', 'slope_hoist', 'reversing_hoist', 'skip_hoist', 'mine_winder',
        'crane_luffing', 'automatic_lift', 'freight_elevator']
      value: hoist
    - when: >-
        machine in ['windlass', 'dredge_utility_winch', 'dredge_powered_winch', 'log_haul_inclined',
        'log_haul_vertical', 'paper_log_haul', 'converter_tilt', 'car_dumper', 'car_puller',
        'drilling_rig', 'looper', 'plate_turner', 'excavator', 'bucket_wheel_excavator']
      value: winch
    - when: machine == 'crane_travel'
      value: crane_travel
    - when: >-
        machine in ['crane_slewing', 'roller_table_reversing', 'roller_table_non_reversing',
        'centrifuge_light', 'centrifuge_heavy']
      value: balanced
    - when: machine.group == 'crane'
      value: crane
    - when: >-
        machine.group in ['conveyor', 'feeder', 'elevator']
        or machine in ['dredge_conveyor', 'dredge_stacker', 'timber_slab_conveyor']
      value: conveyor
    - when: >-
        machine.group in ['rotary_mill', 'rolling_mill', 'machine_tool', 'servo', 'oil', 'vehicle']
        or machine == 'mining_machine'
      value: unbalanced
    - when: >-
        machine.group in ['fan', 'pump', 'compressor', 'mixer', 'crusher', 'brewing', 'food',
        'laundry', 'paper', 'rubber', 'sewage', 'textile', 'timber']
      value: balanced
    - value: other

- id: hoist_figures_are_stated
  title: {en: A figure that only a hoist has is stated, zh: 给出了起升机构特有的参数}
  source: {ref: mechanics}
  formula: given(load_mass) or given(rope_drum_diameter) or given(lowering_height) or stated(reeving)

- id: hoist_is_described
  title: {en: The duty describes a hoist, zh: 所给条件表明是起升机构}
  source: {ref: policy, at: {en: only a hoist has a lifted mass or a rope drum, zh: 只有起升机构才有起升质量或卷筒}}
  formula: hoist_figures_are_stated or mine_hoist or machine_kind == 'hoist'

- id: hoist_or_web_is_described
  title: {en: The duty describes a hoist or a web in tension, zh: 所给条件表明是起升机构或张力制动}
  source: {ref: mechanics}
  formula: hoist_is_described or given(web_tension) or given(least_torque)

- id: braked_machine_lifts_nothing
  title: {en: The machine is of a kind that lifts nothing, zh: 工作机属于没有悬吊载荷的类型}
  source: {ref: policy, at: {en: the safety factors of a crane hoist are for a suspended load, zh: 起升机构的安全系数只适用于悬吊载荷}}
  formula: machine_kind in ['conveyor', 'balanced', 'unbalanced'] and not (given(hoist_duty) or molten_metal)

- id: travel_by_machine
  assumes: braking
  title: {en: this machine has no suspended load, zh: 该工作机没有悬吊载荷}
  source: {ref: policy, at: {en: the safety factors of a crane hoist are for a suspended load, zh: 起升机构的安全系数只适用于悬吊载荷}}
  about: [machine]
  when: >-
    not hoist_or_web_is_described
    and (machine in ['crane_travel', 'crane_slewing'] or braked_machine_lifts_nothing)
  formula: "'travel'"

- id: travel_by_mass
  assumes: braking
  title: {en: the duty describes travel, zh: 所给条件表明是运行机构}
  source: {ref: policy, at: {en: only a travel drive has a travelling mass or a running resistance, zh: 只有运行机构才有平移质量或运行阻力}}
  about: [moving_mass, running_resistance]
  when: not (hoist_is_described or load_stated or given(least_torque)) and machine_kind != 'winch'
  formula: "'travel'"

- id: more_than_inertia_is_braked
  title: {en: "A hoist, a web, a load or a motor is described", zh: 给出了起升机构、张力、载荷或电动机}
  source: {ref: mechanics}
  formula: >-
    hoist_is_described or molten_metal or given(hoist_duty)
    or given(least_torque) or load_stated or motor_stated or given(motor)

- id: travel_by_inertia
  assumes: braking
  title: {en: "an inertia is stated, and no load", zh: 给出了转动惯量而未给出载荷}
  source: {ref: policy, at: {en: an inertia and a stopping time with no load or motor describe a plain stop, zh: 只给出转动惯量和制动时间而无载荷或电动机，即为单纯的惯性制动}}
  about: [inertia]
  when: >-
    not more_than_inertia_is_braked
    and machine_kind in ['unnamed', 'other']
    and (given(stopping_time) or not given(brake_torque))
  formula: "'travel'"

- id: tension_by_web
  assumes: braking
  title: {en: a web tension is stated, zh: 给出了卷材张力}
  source: {ref: policy, at: {en: only a tension brake has a web tension, zh: 只有张力制动器才有卷材张力}}
  about: [web_tension]
  when: not (hoist_is_described or given(moving_mass) or given(running_resistance) or given(motor))
  formula: "'tension'"

- id: mine_hoist_by_machine
  assumes: mine_hoist
  title: {en: the machine is one, zh: 工作机即为矿井提升机}
  source: {ref: zhang2000, at: table 3-2}
  about: [machine]
  when: machine == 'mine_winder'
  formula: "true"
