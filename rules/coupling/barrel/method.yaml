# WJ and WJA join a gearbox shaft to a rope drum, and carry that end of the drum.

- id: barrel_ratio
  title: {en: Ratio to the drum, zh: 至卷筒的传动比}
  symbol: i
  source: &method {ref: zhang2000, at: {en: "section 5.20, selection", zh: 第 5.20 节，选用}}
  cases:
    - {when: given(gear_ratio) and geared_down, value: 1}
    - {when: given(gear_ratio), formula: gear_ratio}
    - value: 1
      assume: {en: the speed and torques are those of the drum, zh: 所给转速和转矩均指卷筒}

- id: barrel_class_factor
  title: {en: Factor of the crane class, zh: 工作级别对应的系数}
  source: &table {ref: zhang2000, at: table 1-156}
  by: barrel_crane_class
  table: {M3: 1.12, M4: 1.25, M5: 1.40, M6: 1.60, M7: 1.80, M8: 2.00}

- id: barrel_load_factor
  title: {en: Service factor of the drum coupling, zh: 卷筒联轴器的工作情况系数}
  symbol: K
  source: *table
  cases:
    - {when: given(barrel_crane_class), formula: "max(barrel_class_factor, first(service_factor, 1))"}
    - {when: given(service_factor), formula: service_factor}
    - formula: max(2, first(machine.service_factor, 2))
      assume: {en: "at least that of the heaviest class, M8; give `barrel_crane_class` for another", zh: 不低于最重的 M8 级；其他级别请给出 `barrel_crane_class`}

- id: barrel_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  source: *method
  note: {en: "The method is for motors, so an engine adds Kw.", zh: 该方法针对电动机，故内燃机另计 Kw。}
  for: &barrel series.own_method == 'wj'
  when: method == 'auto'
  formula: own_method_torque * barrel_ratio * barrel_load_factor * driver_factor

- id: barrel_geared_<what>
  each:
    - {what: torque, of: design_torque, en: Design torque, zh: 计算转矩}
    - {what: peak, of: peak_torque, en: Peak torque, zh: 峰值转矩}
  title: {en: <en> at the drum, zh: 卷筒上的<zh>}
  source: *method
  for: *barrel
  unit: N·m
  formula: <of> * barrel_ratio

- id: barrel_torque
  reported_as: torque
  covers: running_torque
  title: {en: Rated torque covers the design torque at the drum, zh: 卷筒上的计算转矩不超过额定转矩}
  source: *method
  note: {en: The general methods know nothing of the gearbox., zh: 通用方法未计入减速器。}
  for: *barrel
  when: method != 'auto'
  require: barrel_geared_torque <= size.rated_torque

- id: barrel_peak_torque
  reported_as: peak_torque
  covers: peak_overload
  title: {en: The peak torque at the drum is within the rating, zh: 卷筒上的峰值转矩不超过许用最大转矩}
  source: *method
  for: *barrel
  about: [peak_torque]
  require: barrel_geared_peak <= peak_limit

- id: barrel_radial
  covers: radial_overload
  title: {en: The radial load is within the rating, zh: 径向力不超过许用径向力}
  source: {ref: zhang2000, at: {en: "section 5.20, selection; tables 1-149 and 1-150", zh: 第 5.20 节，选用；表 1-149、1-150}}
  note: {en: "A drum always loads its coupling, often enough to set the size, so the load must be given.", zh: 卷筒总有径向力作用于联轴器，且常由它决定规格，故必须给出。}
  for: *barrel
  require: barrel_radial_load <= size.barrel_radial_load

- id: barrel_drum_speed
  title: {en: Drum speed, zh: 卷筒转速}
  source: *method
  unit: r/min
  formula: coupling_speed / barrel_ratio

- id: barrel_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source: &slow {ref: policy, at: {en: "the standard sets no speed limit for hoist drums, which are slow; that is trusted up to 100 r/min", zh: 起升卷筒转速低，标准未规定许用转速；仅在不超过 100 r/min 时予以采信}}
  for: *barrel
  cases:
    - {when: known(size.max_speed), formula: size.max_speed}
    - when: barrel_drum_speed <= 100 [r/min]
      value: 100
      assume: {en: "none is printed, and a drum this slow is taken to need none", zh: 资料未给出；卷筒转速不高于此值时视为无需校核}
    - when: given(gear_ratio)
      refer:
        en: "{barrel_drum_speed} r/min is fast for a rope drum, and no limit is printed; ask the maker"
        zh: "{barrel_drum_speed} r/min 对卷筒而言偏高，且资料未给出许用转速；请咨询制造厂"
    - refer:
        en: "{barrel_drum_speed} r/min is fast for a rope drum, and no limit is printed; if it is the motor's speed give `gear_ratio`, or else ask the maker"
        zh: "{barrel_drum_speed} r/min 对卷筒而言偏高，且资料未给出许用转速；若这是电动机转速请给出 `gear_ratio`，否则请咨询制造厂"

- id: barrel_speed
  reported_as: speed
  covers: overspeed
  title: {en: The drum speed is within the limit, zh: 卷筒转速不超过许用转速}
  source: *slow
  for: *barrel
  about: [speed]
  require: barrel_drum_speed <= speed_limit

- id: barrel_permitted_radial
  defines: permitted_radial_offset
  title: {en: "It carries the drum, and takes up no radial offset", zh: 支承卷筒，不补偿径向位移}
  source: {ref: zhang2000, at: table 1-151}
  for: *barrel
  value: 0
