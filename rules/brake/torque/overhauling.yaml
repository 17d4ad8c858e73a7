# A load that is not suspended and still drives the brake: a conveyor on a slope, wind on a crane, the charge of a mill.

- id: overhauling
  input: flag
  topic: stopping
  title: {en: The load can drive the machine, zh: 载荷能拖动机器}
  question: {en: "Can the load drive the machine when the motor is off, as on a slope?", zh: 电动机断电后，载荷能否拖动机器（如倾斜输送）？}
  definition:
    en: Yes if gravity or stored energy keeps it moving, so that the brake must also hold it.
    zh: 重力或储存的能量会使其继续运动、制动器还须支持载荷时选“是”。
  typical: {value: false, en: for a level conveyor, zh: 水平输送机}
  note:
    en: Conveyors, bucket elevators, kilns, mills and presses are taken to. Say no for a level conveyor.
    zh: 输送机、斗式提升机、窑、磨机和压力机默认按能拖动计；水平输送机请填“否”。
  aliases: [overhauling load, downhill, decline, inclined, regenerative, 下运, 倾斜输送, 位能负载, 位能性负载, 发电工况]

- id: steady_push
  title: {en: The stated load is a steady push, zh: 所给载荷为持续推力}
  source:
    ref: policy
    at:
      en: a load torque stated beside an inertia or a mass cannot be the inertia torque so it is taken to drive the brake
      zh: 与转动惯量或质量一并给出的负载转矩不会是惯性转矩，故按拖动制动器的载荷计
  formula: load_stated and (given(inertia) or given(moving_mass))

- id: overhauls
  title: {en: The load drives the brake, zh: 载荷拖动制动器}
  source:
    ref: policy
    at:
      en: a conveyor is taken to be on a slope and an unbalanced machine to run back, unless the user says otherwise
      zh: 除非用户另有说明，输送机按倾斜布置计，有偏载的机器按会倒转计
  cases:
    - {when: braking != 'travel', value: false}
    - {when: steady_push, value: true}
    - {when: given(overhauling), formula: overhauling}
    - when: machine_kind in ['conveyor', 'unbalanced', 'winch']
      value: true
      assume: {en: "as on a slope; if it cannot, state `overhauling: false`", zh: "如倾斜布置时；若不会，请填 `overhauling: false`"}
    - {formula: load_stated and not stated(braking)}

- id: load_is_needed
  title: {en: The load that drives is needed, zh: 须知道拖动制动器的载荷}
  source: {ref: policy, at: {en: a conveyor of which only an inertia and a stopping time are stated is taken to be level, zh: 只给出转动惯量和制动时间的输送机按水平布置计}}
  formula: overhauls and (motor_stated or given(overhauling) or not given(stopping_time))

- id: holding_factor
  title: {en: Holding reserve, zh: 支持载荷的安全系数}
  symbol: Sh
  source:
    ref: policy
    at:
      en: no factor was found for conveyors so a load that drives the brake is held with 1.5, the lowest factor of a single hoist brake
      zh: 未查到输送机的制动安全系数，故对拖动制动器的载荷取 1.5，即起升机构单台制动器的最低值
  cases:
    - {when: given(service_factor), formula: "max(service_factor, 1.5)"}
    - {value: 1.5, assume: {en: "that of a light hoist; `service_factor` can raise it", zh: 按轻级起升机构取值；可用 `service_factor` 提高}}

- id: holding_torque
  title: {en: Torque that holds the load with its reserve, zh: 计入储备的支持转矩}
  symbol: Th
  source: {ref: mechanics, at: {en: the least friction helps the brake, zh: 最小摩擦阻力有助于制动}}
  unit: N·m
  formula: holding_factor * shaft_load_torque - helping_friction

- id: slope_not_stated
  title:
    en: It is sized to stop the inertia on the level. On a slope, give the torque with which the load drives as `load_torque`.
    zh: 仅按水平布置时的惯性选型。若有坡度，请以 `load_torque` 给出载荷的拖动转矩。
  source: {ref: gb50431, at: {en: clause 7.1.4, zh: 第 7.1.4 条}}
  warn: overhauls and not (load_stated or load_is_needed)

- id: stop_is_not_controlled
  title:
    en: As set, it stops much sooner than in {stopping_time} s. A stop that is controlled to last that long makes more heat, which is not checked.
    zh: 按调定转矩，停车远快于 {stopping_time} s。若控制制动过程使其历时这么久，发热将更大，对此未作校核。
  source: {ref: mechanics, at: {en: the load works on the brake for as long as the stop lasts, zh: 制动持续多久，载荷就对制动器做功多久}}
  warn: overhauls and not on_wheels and shaft_load_torque > 0 and longest_stop < stopping_time / 2
