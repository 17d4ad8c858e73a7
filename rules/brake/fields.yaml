# Catalogue columns of brakes. rated_torque is the highest torque that a size can be set to.

- id: lowest_torque
  field: number
  unit: N·m
  safe: higher
  title: {en: Lowest torque setting, zh: 最小制动转矩}
  symbol: Tmin

- id: torque_settings
  field: list
  unit: N·m
  title: {en: Listed torque settings, zh: 制动转矩档位}

- id: torque_codes
  field: curve
  by_unit: N·m
  title: {en: Order code of each torque, zh: 各档制动转矩的代号}

- id: torque_by_duty_factor
  field: curve
  unit: N·m
  by_unit: '%'
  safe: lower
  title: {en: Torque by duty factor (AC or shunt coil), zh: 各通电持续率下的制动转矩（交流或并联线圈）}
  note:
    en: Where this is given, rated_torque holds only at the lowest listed duty factor.
    zh: 给出此项时，额定转矩仅适用于所列最低的通电持续率。

- id: series_coil_torque_60
  field: curve
  unit: N·m
  by_unit: '%'
  safe: lower
  title:
    en: Torque by duty factor (series coil at 60% of rated current)
    zh: 各通电持续率下的制动转矩（串联线圈，60% 额定电流）

- id: series_coil_torque_40
  field: curve
  unit: N·m
  by_unit: '%'
  safe: lower
  title:
    en: Torque by duty factor (series coil at 40% of rated current)
    zh: 各通电持续率下的制动转矩（串联线圈，40% 额定电流）

- id: lever_ratio
  field: number
  title: {en: Lever ratio, zh: 杠杆比}

- id: shoe_width
  field: number
  unit: mm
  safe: lower
  title: {en: Shoe width, zh: 制动瓦宽度}
  symbol: B

- id: wrap_angle
  field: number
  unit: °
  safe: lower
  title: {en: Wrap angle of one shoe, zh: 单个制动瓦的包角}

- id: lining_length
  field: number
  unit: mm
  safe: lower
  title: {en: 'Arc length of one lining, on its back', zh: 单块衬垫的背面弧长}

- id: pad_area
  field: number
  unit: cm²
  safe: lower
  title: {en: Effective friction area of a pad, zh: 制动衬垫有效摩擦面积}

- id: friction_diameter
  field: number
  unit: mm
  safe: lower
  title: {en: Effective friction diameter, zh: 有效摩擦直径}

- id: disc_thickness
  field: number
  unit: mm
  title: {en: Disc thickness, zh: 制动盘厚度}

- id: max_operations_per_hour
  field: number
  unit: 1/h
  safe: lower
  title: {en: Most operations per hour, zh: 每小时最大操作次数}
  symbol: "[Z]"

- id: humidity_max
  field: number
  unit: '%'
  safe: lower
  title: {en: Highest relative humidity, zh: 最大相对湿度}

- id: altitude_max
  field: number
  unit: m
  safe: lower
  title: {en: Highest altitude, zh: 最高海拔}

- id: tilt_max
  field: number
  unit: °
  safe: lower
  title: {en: Largest tilt from upright, zh: 最大倾斜度}

- id: thruster
  field: text
  title: {en: Thruster, zh: 推动器型号}

- id: thruster_force
  field: number
  unit: N
  title: {en: Rated thrust, zh: 推动器额定推力}

- id: thruster_power
  field: number
  unit: W
  title: {en: Thruster motor power, zh: 推动器电机功率}

- id: magnet
  field: text
  title: {en: Electromagnet, zh: 电磁铁型号}

- id: coil_voltage
  field: number
  unit: V
  title: {en: Highest coil voltage, zh: 线圈最大电压}

- id: coil_current
  field: number
  unit: A
  safe: higher
  title: {en: Highest coil current, zh: 线圈最大电流}

- id: coil_time_constant
  field: number
  unit: s
  safe: higher
  title: {en: Coil time constant, zh: 线圈时间常数}

- id: slip_power_self_cooled
  field: number
  unit: W
  safe: lower
  title: {en: 'Allowable slip power, self-cooled', zh: 许用滑差功率（自冷）}

- id: slip_power_air_cooled
  field: number
  unit: W
  safe: lower
  title: {en: 'Allowable slip power, forced air', zh: 许用滑差功率（风冷）}

- id: slip_power_liquid_cooled
  field: number
  unit: W
  safe: lower
  title: {en: 'Allowable slip power, liquid-cooled', zh: 许用滑差功率（液冷）}

- id: cooling_air_flow
  field: number
  unit: m^3/min
  safe: higher
  title: {en: Cooling air flow, zh: 冷却风量}

- id: cooling_liquid_flow
  field: number
  unit: L/min
  safe: higher
  title: {en: Cooling liquid flow, zh: 冷却液量}

- id: stub_shaft_diameter
  field: number
  unit: mm
  title: {en: Shaft diameter of the solid-shaft form, zh: 轴联接式的轴径}

- id: hollow_shaft_bore
  field: number
  unit: mm
  title: {en: Bore of the hollow-shaft form, zh: 空心轴式的孔径}

- id: taper_bores
  field: list
  unit: mm
  title: {en: Listed taper bores, zh: 圆锥形轴孔直径系列}

- id: preferred_size
  field: flag
  title: {en: Preferred by its standard, zh: 标准推荐优先采用}
