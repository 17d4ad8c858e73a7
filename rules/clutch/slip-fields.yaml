# Catalogue columns of clutches that slip.

# Friction faces and heat
- id: friction_outer_diameter
  field: number
  unit: mm
  title: {en: Outer diameter of the friction faces, zh: 摩擦面外径}

- id: friction_inner_diameter
  field: number
  unit: mm
  title: {en: Inner diameter of the friction faces, zh: 摩擦面内径}

- id: friction_pairs
  field: number
  title: {en: Pairs of friction faces, zh: 摩擦面对数}

- id: max_friction_power
  field: number
  unit: kW
  safe: lower
  title: {en: Permitted friction power during engagement, zh: 许用摩擦功率}

- id: max_engagement_energy
  field: number
  unit: kJ
  safe: lower
  title: {en: Permitted friction work per engagement, zh: 每次接合许用摩擦功}

- id: slip_power
  field: number
  unit: W
  safe: lower
  title: {en: 'Permitted slip power, self-cooled', zh: 自冷式许用滑差功率}

- id: slip_power_air
  field: number
  unit: W
  safe: lower
  title: {en: 'Permitted slip power, forced air', zh: 风冷式许用滑差功率}

- id: slip_power_liquid
  field: number
  unit: W
  safe: lower
  title: {en: 'Permitted slip power, liquid-cooled', zh: 液冷式许用滑差功率}

- id: cooling_air_flow
  field: number
  unit: m³/min
  safe: higher
  title: {en: Cooling air needed, zh: 所需风量}

- id: cooling_liquid_flow
  field: number
  unit: L/min
  safe: higher
  title: {en: Cooling liquid needed, zh: 所需液量}

- id: max_slip_time
  field: number
  unit: s
  safe: lower
  title: {en: Longest continuous slip, zh: 许用连续打滑时间}

- id: max_oil_temperature
  field: number
  unit: °C
  safe: lower
  title: {en: Highest oil inlet temperature, zh: 最高进口油温}

- id: oil_heater_below
  field: number
  unit: °C
  safe: higher
  title: {en: Ambient temperature below which the oil needs a heater, zh: 需要加热供油的环境温度界限}

# Centrifugal clutches: capacity follows the speed, so they have no rated_torque

- id: reference_power
  field: number
  unit: kW
  safe: lower
  title: {en: Power carried at the reference speed, zh: 基准转速下可传递的功率}
  symbol: P0

- id: reference_speed
  field: number
  unit: r/min
  title: {en: Speed at which the reference power holds, zh: 基准转速}
  symbol: n0

- id: power_by_speed
  field: curve
  unit: kW
  by_unit: r/min
  safe: lower
  title: {en: 'Power carried, by speed', zh: 各转速下可传递的功率}
  symbol: Pn
  note:
    en: Power rises about as the cube of speed, so a straight line between two points overstates it.
    zh: 功率约与转速的三次方成正比，两点间线性插值会偏大。

- id: shoe_count
  field: number
  title: {en: Number of shoes, zh: 闸块数}

- id: shoe_mass
  field: number
  unit: kg
  title: {en: Mass of one shoe, zh: 单个闸块质量}

- id: shoe_radius
  field: number
  unit: mm
  title: {en: Radius to the centre of mass of a shoe, zh: 闸块质心半径}

- id: shoe_width
  field: number
  unit: mm
  title: {en: Shoe width, zh: 闸块宽度}

- id: shoe_angle
  field: number
  unit: °
  title: {en: Arc of one shoe, zh: 闸块扇形角}

- id: run_up_time
  field: number
  unit: s
  title: {en: Listed run-up time, zh: 加速时间}

- id: idle_start_heat
  field: number
  unit: kJ
  title: {en: Heat of one start without load, zh: 空转启动一次的发热量}
