# What a column of a plant's list can hold, and which duty key it then gives. The words are in the files beside this one.
source: {ref: policy, at: {en: how the columns of equipment lists are read, zh: 设备清单各列的读法}}

declares:
  # Of two in one heading the earlier is meant: `shaft length` is a length, and `shaft speed` a speed.
  quantities:
    unit: {title: {en: unit, zh: 单位}}
    other: {title: {en: plant data, zh: 其他资料}}
    nameplate: {title: {en: electrical data, zh: 电气参数}}
    process: {title: {en: process data, zh: 工艺参数}}
    length: {title: {en: dimension, zh: 尺寸}, unit: mm}
    ratio: {title: {en: ratio, zh: 传动比}}
    application_factor: {title: {en: application factor, zh: 工况系数}}
    service_factor: {title: {en: service factor, zh: 服务系数}}
    temperature: {title: {en: temperature, zh: 温度}, unit: °C, told_by_unit: true, customary: [°F]}
    torque: {title: {en: torque, zh: 转矩}, unit: N·m, told_by_unit: true, customary: [lbf·ft, lbf·in]}
    speed: {title: {en: speed, zh: 转速}, unit: r/min, told_by_unit: true, needed: true}
    power: {title: {en: power, zh: 功率}, unit: kW, told_by_unit: true, needed: true, customary: [hp], usual: [0.01, 100000]}
    poles: {title: {en: poles, zh: 极数}}
    frame: {title: {en: frame, zh: 机座号}}
    position: {title: {en: position, zh: 位置}}
    shaft: {title: {en: shaft, zh: 轴径}, unit: mm, customary: [in], usual: [9, 700]}
    diameter: {title: {en: diameter, zh: 直径}, unit: mm, customary: [in], usual: [9, 700]}
    remark: {title: {en: remark, zh: 备注}}
    tag: {title: {en: tag, zh: 位号}}
    model: {title: {en: model, zh: 型号}}
    name: {title: {en: name, zh: 名称}}
    kind: {title: {en: type, zh: 类型}}
    number: {title: {en: number, zh: 序号}}
  owners:
    other: {en: "another item's", zh: 其他部件的}
    fluid: {en: "the fluid's", zh: 介质的}
    ambient: {en: ambient, zh: 环境}
    motor: {en: "the motor's", zh: 电动机的}
    driver: {en: "the driver's", zh: 动力机的}
    reducer: {en: "the reducer's", zh: 减速器的}
    driven: {en: "the driven machine's", zh: 工作机的}
    equipment: {en: "the equipment's", zh: 设备的}
  roles:
    rated: {en: rated, zh: 额定}
    allowable: {en: allowable, zh: 许用}
    absorbed: {en: absorbed, zh: 实际消耗}
    at_shaft: {en: at the shaft, zh: 轴上}
    maximum: {en: maximum, zh: 最大}
    minimum: {en: minimum, zh: 最小}
    peak: {en: peak, zh: 峰值}
    starting: {en: starting, zh: 启动}
    design: {en: design, zh: 设计}
    total: {en: total, zh: 合计}
    synchronous: {en: synchronous, zh: 同步}
    limit: {en: limiting, zh: 限值}
    input: {en: input, zh: 输入}
    output: {en: output, zh: 输出}
    end: {en: side, zh: 侧}
    driving_half: {en: driving half, zh: 主动端}
    driven_half: {en: driven half, zh: 从动端}
    geared_motor: {en: geared, zh: 减速电机}
    without: {en: without, zh: 无}
  sides:
    high: {en: high-speed shaft, zh: 高速轴}
    low: {en: low-speed shaft, zh: 低速轴}
    driven: {en: "driven machine's shaft", zh: 工作机轴}

symbols:
  ratio: [i, u]
  speed: [n]
  power: [P, Pn, PN, Pe, Pm]
  torque: [Tn, Tc, Md, Mn]
  shaft: [d]
  application_factor: [K, KA, Ka, fs, fB]

# The first line that fits is taken. With no `key`, the figure is not the part's. `use` is one of:
#   take   it gives the key (the default)
#   spare  it gives the key if no other column does
#   floor  as spare, but the true figure may be higher, so it can fail a part and not pass it
#   maybe  the row is judged with it and without it
meanings:
  - {quantity: [power, speed, torque, temperature, shaft, diameter, ratio, service_factor, model, kind, name, tag, frame], owner: [other]}

  - {quantity: [power], owner: [part], role: [rated, allowable, maximum]}
  - {quantity: [power], role: [allowable, limit, minimum, starting]}
  - {quantity: [power], owner: [reducer], role: [input], key: power, use: floor}
  - {quantity: [power], owner: [reducer]}
  - {quantity: [power], role: [absorbed, at_shaft], key: power, use: floor}
  - {quantity: [power], owner: [fluid], key: power, use: floor}
  - {quantity: [power], role: [total, design], key: power, use: spare}
  - {quantity: [power], owner: [motor, driver], key: power}
  - {quantity: [power], owner: [driven], role: [rated], key: power, use: spare}
  - {quantity: [power], owner: [driven], key: power, use: floor}
  - {quantity: [power], key: power}

  - {quantity: [speed], owner: [part], role: [allowable, maximum, rated], key: max_speed}
  - {quantity: [speed], role: [allowable, limit]}
  - {quantity: [speed], owner: [reducer], role: [maximum]}
  - {quantity: [speed], owner: [motor, driver], role: [maximum, minimum], key: speed, side: high, use: maybe}
  - {quantity: [speed], role: [synchronous], key: speed, side: high, use: spare}
  - {quantity: [speed], owner: [motor], key: speed, side: high, usual: [30, 60000]}
  - {quantity: [speed], owner: [driver], key: speed, side: high}
  - {quantity: [speed], role: [input], key: speed, side: high}
  - {quantity: [speed], role: [output], key: speed, side: low}
  - {quantity: [speed], owner: [reducer], key: speed, side: low}
  - {quantity: [speed], role: [maximum, minimum], key: speed, use: maybe}
  - {quantity: [speed], owner: [driven, equipment], key: speed, side: driven}
  - {quantity: [speed], key: speed}

  - {quantity: [torque], owner: [part], role: [design], key: claimed_design_torque}
  - {quantity: [torque], owner: [part], role: [peak, maximum]}
  - {quantity: [torque], owner: [part], role: [rated, allowable], key: rated_torque}
  - {quantity: [torque], owner: [part], key: torque, use: maybe}
  - {quantity: [torque], owner: [reducer], role: [rated, allowable, maximum, peak, limit]}
  - {quantity: [torque], owner: [motor], role: [starting, maximum, peak], key: peak_torque, side: high, use: maybe}
  - {quantity: [torque], role: [allowable, limit, minimum]}
  - {quantity: [torque], owner: [motor, driver], key: torque, side: high, use: spare}
  - {quantity: [torque], role: [peak], key: peak_torque}
  - {quantity: [torque], role: [maximum, starting], key: peak_torque, use: maybe}
  - {quantity: [torque], role: [output], key: torque, side: low}
  - {quantity: [torque], role: [input], key: torque, side: high}
  - {quantity: [torque], owner: [reducer], key: torque, side: low, use: maybe}
  - {quantity: [torque], owner: [driven, equipment], key: torque, side: driven}
  - {quantity: [torque], role: [rated, design], key: torque, use: maybe}
  - {quantity: [torque], key: torque}

  - {quantity: [shaft], role: [maximum, allowable], key: bore_max}
  - {quantity: [shaft], role: [minimum], key: bore_min}
  - {quantity: [shaft], owner: [nobody, part, motor, driver, equipment], role: [driving_half], key: driver_shaft}
  - {quantity: [shaft], role: [driven_half], beside: [driving_half], key: driven_shaft}
  - {quantity: [shaft], owner: [motor], key: driver_shaft, side: high}
  - {quantity: [shaft], owner: [driver], key: driver_shaft}
  - {quantity: [shaft], owner: [part], role: [input], key: driver_shaft}
  - {quantity: [shaft], owner: [part], role: [output], key: driven_shaft}
  - {quantity: [shaft], owner: [driven], key: driven_shaft, side: driven}
  - {quantity: [shaft], owner: [equipment], key: driven_shaft}
  - {quantity: [shaft], role: [input], key: driven_shaft, side: high}
  - {quantity: [shaft], role: [output], key: driver_shaft, side: low}
  - {quantity: [shaft], owner: [reducer], key: driven_shaft, use: maybe}
  - {quantity: [shaft], key: shaft}
  - {quantity: [diameter], owner: [motor, driver], key: driver_shaft, side: high, use: maybe}
  - {quantity: [diameter], role: [end], key: driven_shaft, use: maybe}
  - {quantity: [diameter], owner: [nobody], key: driven_shaft, use: maybe}

  - {quantity: [temperature], role: [limit, allowable]}
  - {quantity: [temperature], owner: [ambient, part], key: temperature}
  - {quantity: [temperature], owner: [fluid, motor, driver, reducer, driven]}
  - {quantity: [temperature], role: [input, output]}
  - {quantity: [temperature], beside: [ambient], note: {en: another column gives the ambient, zh: 环境温度另有一列}}
  - {quantity: [temperature], role: [design], beside: [process, fluid], note: {en: it stands among process data, zh: 该列与工艺参数并列}}
  - quantity: [temperature]
    beside: [process, fluid]
    key: temperature
    use: maybe
    note: {en: "among process data, it may be the fluid's", zh: 与工艺参数并列，可能是介质温度}
  - {quantity: [temperature], key: temperature}

  - {quantity: [service_factor, application_factor], owner: [part], key: service_factor}
  - {quantity: [service_factor, application_factor], owner: [motor, driver, reducer]}
  - quantity: [service_factor]
    beside: [nameplate, frame]
    values_within: [1, 1.4]
    note: {en: "it is the motor's, as it stands among nameplate data", zh: 与铭牌数据并列，是电动机的服务系数}
  - quantity: [service_factor]
    values_within: [1, 1.15]
    key: service_factor
    use: maybe
    note: {en: "these are the values of a motor's nameplate", zh: 其取值与电动机铭牌上的服务系数相同}
  - {quantity: [service_factor, application_factor], key: service_factor}

  - {quantity: [ratio], role: [starting, peak, maximum]}
  - {quantity: [ratio], key: gear_ratio}
  - {quantity: [poles], key: poles}
  - {quantity: [frame], owner: [motor, driver, nobody], key: motor, use: spare}
  - {quantity: [position], key: gearbox_side}

  - {quantity: [tag], owner: [motor, driver, reducer, part], key: tag, use: spare}
  - {quantity: [tag], key: tag}
  - {quantity: [number], owner: [equipment, driven], key: tag}
  - {quantity: [number], key: tag, use: spare}

  - {quantity: [model, kind, name], owner: [part], key: part}
  - {quantity: [kind, name], owner: [driver], key: driver}
  - {quantity: [model, kind], owner: [motor, driver], key: motor}
  - {quantity: [model, kind, name], owner: [reducer, fluid]}
  - {quantity: [model], owner: [nobody], key: part, use: spare}
  - {quantity: [name], owner: [motor], key: machine, use: spare}
  - {quantity: [name], key: machine}
  - {quantity: [kind], key: machine, use: spare}
