# The words by which a catalogue table is read as it is printed, and the methods that its series may name. The words are model-listed.

size_words: [size, sizes, type, model, coupling size, coupling type, designation, size no, model no, part no, part number, coupling, Größe, Baugröße,
  型号, 规格, 规格型号, 型号规格, 联轴器型号, 产品型号, 规格代号]
nothing: [n/a, n.a., 无]  # a cell that gives no figure, as a dash does
totals: [total, totals, sum, subtotal, average, mean]  # a row that a spreadsheet has added is no size
after_a_size: [型]
grade_words: [grade, spider, spider grade, spider hardness, spider type, hardness, shore, shore hardness, element, element grade, element hardness,
  硬度, 弹性体, 弹性体硬度, 弹性件, 弹性件硬度, 弹性件硬度代号, 邵氏硬度]

# A grade in a heading or a cell. Its name is its figure and its scale, as in 92A.
grade_forms:
  - '(?:邵氏\s*)?(?<![\d.])(?P<figure>[4-9]\d)\s*°?\s*(?:(?i:shore|sh)\.?\s*-?\s*|H)?(?P<scale>[AD])(?![A-Za-z\d])'
  - '(?:(?i:shore|sh)\s*|邵氏\s*|H)(?P<scale>[AD])\s*(?P<figure>[4-9]\d)(?!\d)'
lettered_grade: '[a-c]'  # only as a whole heading below another
# The fields that hold it. Where an input is named, the field holds the choice of that input which the grade is.
grade_fields: {element_grade: "", spider_grade: spider}

# What each word of a heading says. A word may say two things.
words:
  torque: [torque, drehmoment, 转矩, 扭矩, 力矩]
  rated: [rated, nominal, nom, continuous, rating, kn, 公称, 额定, 连续]
  rated torque: [tn, tkn, nenndrehmoment]
  max: [max, maximum, maximal, largest, highest, kmax, 最大, 最高]
  max torque: [tmax, tkmax, tk max]
  peak: [peak, momentary, 瞬时, 峰值, 短时]
  alternating: [alternating, vibratory, reversing, fatigue, kw, 交变, 振动, 疲劳]
  alternating torque: [tkw]
  min: [min, minimum, smallest, lowest, 最小, 最低]
  speed: [speed, rotational speed, rpm, drehzahl, 转速]
  max speed: [nmax]
  bore: [bore, bore diameter, bore dia, shaft diameter, shaft dia, bohrung, 轴孔直径, 轴孔, 孔径, 轴径, 内孔]
  min bore: [dmin]
  max bore: [dmax]
  steel: [steel, 钢]
  iron: [iron, cast iron, 铁, 铸铁]
  outside: [outer diameter, outside diameter, overall diameter, outer dia, outside dia, od, 外径]
  length: [length, overall length, total length, 总长, 总长度, 全长, 长度]
  mass: [mass, weight, wt, gewicht, 质量, 重量]
  inertia: [inertia, moment of inertia, mass moment of inertia, 转动惯量, 惯量]
  offset: [misalignment, offset, displacement, 补偿量, 位移, 偏差, 偏移]
  radial: [radial, parallel, 径向]
  axial: [axial, end float, 轴向]
  angular: [angular, 角向, 角度]
  stiffness: [stiffness, 刚度]
  torsional: [torsional, 扭转]
  dynamic: [dynamic, dyn, 动态]
  static: [static, 静态]
  temperature: [temperature, temp, 温度]
  # A column with one of these is not a rating of the part, whatever else it says.
  other: [tightening, ta, ma, power, hp, per 100, kw 100, pilot, rough, price, hub length, bore length, length through bore, 拧紧, 预紧, 功率, 预制孔, 价格, 单价, 轴孔长度]
  "": [permitted, permissible, allowable, allowed, limit, of, the, in, for, approx, range, finish, finished, standard, operating, working, coupling,
    dimension, main, technical data, spider, element, hardness, shore, capacity,
    许用, 允许, 范围, 尺寸, 主要, 外形, 基本, 参数, 技术, 约, 工作, 使用, 联轴器, 弹性体, 弹性件, 硬度, 成品, 单位]

# What a letter stands for where no word names a quantity. Case matters.
symbols: {T: torque, TK: torque, n: speed, "N": speed, d: bore, d1: bore, d2: bore, dz: bore, D: outside, L: length, L0: length, m: mass, J: inertia,
  I: "", G: "", W: "", C: "", Ct: "", CT: "", ΔX: "", ΔY: "", Δx: "", Δy: "", Δα: "", ΔKa: "", ΔKr: "", ΔKw: ""}
quantities: [torque, speed, bore, outside, length, mass, inertia, offset, stiffness, temperature, radial, axial, angular]

# A heading gives a field only if it says just what one of these does, and has no word that is not known.
meanings:
  rated_torque: [torque, rated torque, rated max torque]
  peak_torque: [max torque, peak torque, max peak torque]
  fatigue_torque: [alternating torque, max alternating torque]
  max_speed: [speed, max speed, steel speed, max steel speed]
  max_speed_iron: [iron speed, max iron speed]
  bores: [bore, min max bore, steel bore]
  bores_iron: [iron bore]
  bore_min: [min bore, min steel bore]
  bore_max: [max bore, max steel bore]
  bore_min_iron: [min iron bore]
  bore_max_iron: [max iron bore]
  outer_diameter: [outside]
  length: [length]
  mass: [mass, max mass]
  inertia: [inertia]
  radial_limit: [radial, max radial, radial offset, max radial offset]
  axial_limit: [axial, max axial, axial offset, max axial offset]
  angular_limit: [angular, max angular, angular offset, max angular offset]
  torsional_stiffness: [dynamic torsional stiffness]
  static_stiffness: [static torsional stiffness]
  temperature_min: [min temperature]
  temperature_max: [max temperature]
spans: {temperature: [temperature_min, temperature_max]}  # a heading whose cells give both ends

# A column that has one of these words, or a unit like one of these, must be understood.
rating_words: [torque, speed, bore, offset, temperature]
rating_units: [N·m, r/min]
qualifiers: [rated, max, min, peak, alternating, steel, iron]  # and so must one that has nothing but these
needed: rated_torque
wanted: [max_speed, bore_max]  # it is said if the table lacks one
# Where the rows of one size differ in one of these, the less favourable is taken. In any other, that is an error.
may_vary: [mass, inertia, length, outer_diameter]
# Where each grade has a row, these may stand in the first row alone.
shared_by_grades: [max_speed, max_speed_iron, bores, bores_iron, bore_min, bore_max, outer_diameter, length, mass, inertia]
agree_within: 0.02  # two columns in different units

# A power of ten in a heading usually makes these smaller, and any other figure larger. One that goes the other way may be meant
# as a divisor, so it is read only where it opens the unit.
scaled_down: [inertia, radial_limit, axial_limit, angular_limit]

# Where a table gives no torque, a power at a stated speed gives it. For other components a power may be a limit of heat, or a coil's.
powers:
  components: [coupling]
  names: [power, horsepower, leistung, 功率]
  units: [kW, hp, bhp, horsepower, PS, CV, 千瓦, 马力]
  speed_units: [r/min, rpm, r.p.m, rev/min, U/min, 1/min, min-1, min^-1, r·min-1, r.min-1, 转/分, 转/分钟, 转]
  fillers: [at, per, bei, speed, transmitted, transmissible, P, Pn, "n", 每, 时, 下, 在, 的, 转速, 传递, 可传递]
  stands_for: torque
  least_speed: 20
  agree_within: 0.1  # powers at several speeds, which are rounded; the least torque is taken

# A column with no unit takes one of these from the titles and notes, or else one of the assumed. Any other must name its unit.
units_in_titles: {mm: [mm, millimetres, millimeters, 毫米], in: [inch, inches, 英寸]}
assumed_units: [mm, r/min, kg]

# A new series takes the traits of the one that it is like, apart from these, which are that one's own ratings or history.
not_inherited: [legacy, overload_ratio, rated_across_temperatures]

methods:
  - title: {en: JB/T 7511, zh: JB/T 7511}
    aliases: [JB/T 7511-1994, JB/T 7511-94, JB 7511]
    component: coupling
    traits: {own_method: none}
    traits_with_tables: {own_method: service_factor}  # the same product of factors, open to the maker's own
  - title: {en: DIN 740-2, zh: DIN 740-2}
    aliases: [DIN 740, DIN 740 part 2]
    component: coupling
    traits: {own_method: din740_2}
    needs_maker: true
  - title: {en: service factor, zh: 工况系数法}
    aliases: [plain service factor, 工况系数, 使用系数法]
    component: coupling
    traits: {own_method: service_factor}
    needs_maker: true

# The maker's own tables of factors. In a formula, $key is the table of that key, or its `otherwise` if the maker has none.
factor_range: [1, 20]
banded_tables:
  temperature:
    title: {en: temperature, zh: 温度}
    aliases: [ambient temperature, 环境温度]
    factor: {en: Maker's temperature factor, zh: 厂家的温度系数}
    by: temperature
  starts:
    title: {en: starts an hour, zh: 每小时启动次数}
    aliases: [starts per hour, 启动次数, 起动次数, 启动频率]
    factor: {en: Maker's start factor, zh: 厂家的启动系数}
    by: starts_per_hour
    beyond_if_given: maker_start_factor
  hours:
    title: {en: hours a day, zh: 每天工作小时数}
    aliases: [hours per day, 每天工作时间]
    factor: {en: Maker's factor for the hours a day, zh: 厂家的日工作时间系数}
    by: hours_per_day
named_tables:
  driver:
    title: {en: driver, zh: 动力机}
    aliases: [prime mover, 原动机]
    factor: {en: Maker's driver factor, zh: 厂家的动力机系数}
    otherwise: driver_factor
  machine:
    title: {en: machine, zh: 工作机}
    aliases: [driven machine]
    factor: {en: Maker's factor for the machine and driver, zh: 厂家的工作机与动力机系数}
    otherwise: machine_factor * $driver
  class_of_load:  # its rows join those of the machines
    title: {en: load class, zh: 载荷类别}
    aliases: [load, shock, 载荷性质, 载荷分类]

# From the mildest. Each condition takes in the milder classes, so a class that the maker does not list gets the next heavier one's factor.
load_classes:
  - title: {en: uniform, zh: 均匀载荷}
    aliases: [uniform load, steady, 均匀, 平稳, 平稳载荷]
    when: shock_grade == 'uniform'
  - title: {en: light shock, zh: 轻微冲击}
    aliases: [light, light shocks, 轻微, 轻冲击]
    when: shock_grade in ['uniform', 'light'] or (given(machine) and machine == 'light_shock' and not given(ka_class))
  - title: {en: moderate shock, zh: 中等冲击}
    aliases: [moderate, medium, medium shock, moderate shocks, 中等, 中等冲击载荷]
    when: shock_grade != 'heavy'
  - title: {en: heavy shock, zh: 重冲击}
    aliases: [heavy, heavy shocks, 较大冲击, 强冲击, 重冲击载荷]
    when: makers_load_class <= 3
  - title: {en: very heavy shock, zh: 特重冲击}
    aliases: [very heavy, extreme, severe, 严重冲击, 特重冲击载荷]
    when: makers_load_class <= 4

# Each is written for a series that has one of the tables under `with`. $least_starts is the least factor of that table,
# and $times_hours multiplies by that table if there is one.
factor_rules:
  - with: [temperature]
    rule:
      defines: temperature_factor
      title: {en: Temperature factor, zh: 温度系数}
      when: method == 'auto'
      formula: $temperature
  - with: [starts]
    rule:
      defines: start_factor
      title: {en: Start factor, zh: 启动系数}
      when: method == 'auto'
      cases:
        - {when: given(starts_per_hour), formula: "max($starts, first(maker_start_factor, 1))"}
        - formula: max($least_starts, first(maker_start_factor, 1))
          assume: {en: no more starts than in the first row of the maker's table, zh: 启动次数不超过厂家系数表的第一档}
  - with: [machine, driver, hours]
    rule:
      defines: makers_service_factor
      title: {en: Service factor for the machine and driver, zh: 工作机与动力机的工况系数}
      cases:
        - {when: given(service_factor) or not known(makers_load_class), formula: machine_factor * $driver}
        - formula: $machine$times_hours
