# WJ and WJA join a gearbox shaft to a rope drum.
# The design torque is the torque times the ratio to the drum and the factor of the crane class.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.20, selection", zh: 第 5.20 节，选用}}

- id: barrel_ratio
  title: {en: Ratio to the drum, zh: 至卷筒的传动比}
  symbol: i
  cases:
    - {when: given(gear_ratio) and geared_down, value: 1}
    - {when: given(gear_ratio), formula: gear_ratio}
    - value: 1
      assume: {en: the speed and torques are those of the drum, zh: 所给转速和转矩均指卷筒}

- id: barrel_class_factor
  title: {en: Factor of the crane class, zh: 工作级别对应的系数}
  source: {ref: zhang2000, at: table 1-156}
  by: barrel_crane_class
  table: {M3: 1.12, M4: 1.25, M5: 1.40, M6: 1.60, M7: 1.80, M8: 2.00}

- id: barrel_load_factor
  title: {en: Service factor of the drum coupling, zh: 卷筒联轴器的工作情况系数}
  symbol: K
  source: {ref: zhang2000, at: table 1-156}
  cases:
    - {when: given(barrel_crane_class), formula: "max(barrel_class_factor, first(service_factor, 1))"}
    - {when: given(service_factor), formula: service_factor}
    - formula: max(2, first(machine.service_factor, 2))
      assume: {en: "at least that of the heaviest class, M8; give `barrel_crane_class` for another", zh: 不低于最重的 M8 级；其他级别请给出 `barrel_crane_class`}

- id: barrel_design_torque
  defines: design_torque
  title: {en: Design torque, zh: 计算转矩}
  note: {en: "The method is for motors, so an engine adds Kw.", zh: 该方法针对电动机，故内燃机另计 Kw。}
  for: series.own_method == 'wj'
  when: method == 'auto'
  formula: own_method_torque * barrel_ratio * barrel_load_factor * driver_factor

- id: barrel_geared_torque
  title: {en: Design torque at the drum, zh: 卷筒上的计算转矩}
  for: series.own_method == 'wj'
  unit: N·m
  formula: design_torque * barrel_ratio

- id: barrel_geared_peak
  title: {en: Peak torque at the drum, zh: 卷筒上的峰值转矩}
  for: series.own_method == 'wj'
  unit: N·m
  formula: peak_torque * barrel_ratio

- id: barrel_torque
  reported_as: torque
  covers: running_torque
  title: {en: Rated torque covers the design torque at the drum, zh: 卷筒上的计算转矩不超过额定转矩}
  note: {en: The general methods know nothing of the gearbox., zh: 通用方法未计入减速器。}
  for: series.own_method == 'wj'
  when: method != 'auto'
  require: barrel_geared_torque <= size.rated_torque

- id: barrel_peak_torque
  reported_as: peak_torque
  covers: peak_overload
  title: {en: The peak torque at the drum is within the rating, zh: 卷筒上的峰值转矩不超过许用最大转矩}
  for: series.own_method == 'wj'
  about: [peak_torque]
  require: barrel_geared_peak <= peak_limit
