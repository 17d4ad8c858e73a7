vocabulary: motor
source: {ref: electronic-handbook, at: {en: "Y motors, JB/T 9616-1999", zh: Y 系列电动机，JB/T 9616-1999}}
spelled_as_codes: true
fields:
  - id: frame
    field: number
    title: {en: Frame size, zh: 机座号}
  - id: poles
    field: number
    title: {en: Poles of the motor, zh: 电动机极数}
  - id: frequency
    field: number
    unit: Hz
    title: {en: Rated frequency of the motor, zh: 电动机额定频率}
  - id: power
    field: number
    unit: kW
    safe: higher
    tolerance: 0.05
    title: {en: Rated power of the motor, zh: 电动机额定功率}
  - id: speed
    field: number
    unit: r/min
    tolerance: 0.05  # the project's own choice: motors with the same poles differ by their slip
    title: {en: Rated speed of the motor, zh: 电动机额定转速}
  - id: starting_ratio
    field: number
    safe: higher
    title: {en: Starting torque over rated torque, zh: 堵转转矩倍数}
  - id: breakdown_ratio
    field: number
    safe: higher
    title: {en: Breakdown torque over rated torque, zh: 最大转矩倍数}
  - id: inertia
    field: number
    unit: kg·m²
    title: {en: Inertia of the rotor, zh: 转子转动惯量}
  - id: shaft
    field: number
    unit: mm
    title: {en: Shaft end of the motor, zh: 电动机轴伸直径}
  - id: two_pole_shaft
    field: number
    unit: mm
    title: {en: "Shaft end with 2 poles, where it differs", zh: 2 极电动机的轴伸直径（与其他极数不同时）}
  - id: tapered
    field: flag
    title: {en: The shaft end is tapered, zh: 圆锥形轴伸}
  - id: duty_factor
    field: number
    unit: "%"
    title: {en: Duty factor at which the power is rated, zh: 额定功率对应的负载持续率}
  - id: power_by_poles
    field: curve
    unit: kW
    title: {en: "Highest power that one maker lists in the frame, by poles", zh: 某制造厂该机座各极数的最大功率}
cited:
  shaft: {ref: electronic-handbook, at: {en: mounting dimensions of the Y2 frames, zh: Y2 系列机座的安装尺寸}}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard. A second copy agrees for the 35 motors that it lists.
    zh: 数据转引自二手资料，未与标准核对。另一份转录所列的 35 种电动机与此一致。
  - en: The copy has lost the heads of the two ratio columns. The second copy fixes their order.
    zh: 转引资料中两列转矩倍数的表头已缺失，其顺序由另一份转录确定。
errata:
  - field: inertia
    status: secondary
    sizes: [Y315S-2, Y315M-2, Y315L1-2, Y315L2-2, Y315S-4, Y315M-4, Y315L1-4, Y315L2-4,
      Y315S-6, Y315M-6, Y315L1-6, Y315L2-6, Y315S-8, Y315M-8, Y315L1-8, Y315L2-8,
      Y315S-10, Y315M-10, Y315L2-10]
    evidence:
      en: A maker's table in the same handbook differs by up to 2 times for frame 315.
      zh: 同一手册中某制造厂的数据，在 315 机座上与此相差可达 2 倍。
