# Fatigue of the flanged shafts, and the life that their bearings are sized for.

- this_file:
    source: {ref: zhang2000, at: {en: "section 5.7.3, item 5; section 5.7.4, item 10", zh: 第 5.7.3 节第 5 项；第 5.7.4 节第 10 项}}

- id: cardan_reverses
  title: {en: The load reverses, zh: 载荷交变}
  source: {ref: policy, at: {en: what is not stated follows from the machine, zh: 未给出的条件按工作机推定}}
  cases:
    - {when: stated(reversing), formula: reversing}
    - when: known(machine.load_class) and (machine.group == 'crane' or machine.load_class == 4)
      value: true
      assume: {en: cranes and the heaviest mill drives reverse, zh: 起重机和特重冲击的传动按正反转计}
    - formula: reversing_duty

- id: cardan_no_shock_stated
  title: {en: No shock class above light and no mill is stated, zh: 未给出轻冲击以上的冲击类别或轧机类型}
  source: {ref: policy, at: {en: what is not stated follows from the machine, zh: 未给出的条件按工作机推定}}
  formula: first(swc_shock, 'light') == 'light' and not given(swz_mill)

- id: cardan_pulsates
  title: {en: The load pulsates, zh: 载荷脉动}
  source: {ref: policy, at: {en: what is not stated follows from the machine, zh: 未给出的条件按工作机推定}}
  cases:
    - {when: given(cardan_pulsating), formula: cardan_pulsating}
    - when: known(load_class) and load_class == 1 and not engine_driven and cardan_no_shock_stated
      value: false
    - value: true
      assume: {en: it is not known to be uniform, zh: 不能确定其为均匀载荷}

- id: cardan_repeated_torque
  title: {en: Repeated torque, zh: 反复作用的转矩}
  note: {en: A stated peak counts unless it is occasional., zh: 所给峰值转矩除偶然出现者外均计入。}
  for: series.own_method in ['swp', 'swz', 'swc']
  unit: N·m
  cases:
    - {when: given(peak_torque) and not occasional_peaks, formula: "max(cardan_shock_torque, peak_torque)"}
    - formula: cardan_shock_torque

- id: cardan_shock_torque
  title: {en: Torque with the load factor, zh: 计入载荷系数的转矩}
  note: {en: The life factors of SWP do not load the shaft and are left out., zh: SWP 的寿命类系数不增加轴的载荷，故不计入。}
  for: series.own_method in ['swp', 'swz', 'swc']
  unit: N·m
  cases:
    - {when: series.own_method == 'swp' and method == 'auto', formula: own_method_torque * driver_factor * swp_load_factor}
    - formula: design_torque

- id: cardan_fatigue_limit
  title: {en: Fatigue torque for this load, zh: 该载荷下的疲劳转矩}
  symbol: "[Tf]"
  for: series.own_method in ['swp', 'swz', 'swc']
  unit: N·m
  cases:
    - {when: cardan_reverses, formula: size.fatigue_torque}
    - {when: given(size.pulsating_torque), formula: size.pulsating_torque}
    - {when: series.own_method == 'swc', formula: 1.45 * size.fatigue_torque}
    - formula: size.fatigue_torque
      assume: {en: "no pulsating rating is printed, so the reversing one is used", zh: 未给出脉动疲劳转矩，按交变疲劳转矩计}

- id: cardan_fatigue
  covers: running_torque
  title: {en: The repeated torque is within the fatigue rating, zh: 反复作用的转矩不超过疲劳转矩}
  for: series.own_method in ['swp', 'swz', 'swc']
  when: cardan_reverses or cardan_pulsates
  require: cardan_repeated_torque <= cardan_fatigue_limit

- id: cardan_life
  title: {en: Life to size for, zh: 计算所用的寿命}
  symbol: Lh
  source: {ref: policy, at: {en: the life at which JB 3241-91 rates its shafts, zh: JB 3241-91 规定万向轴额定值所依据的寿命}}
  unit: h
  cases:
    - {when: given(required_life), formula: required_life}
    - value: 5000
      assume: {en: give `required_life` for another, zh: 其他寿命请给出 `required_life`}

- id: no_bearings_to_wear_out
  title:
    en: It has no bearings, so the {required_life} h are not checked. Its teeth or element wear, and need inspection and renewal.
    zh: 该联轴器没有轴承，{required_life} h 的寿命未作校核；其齿或弹性元件会磨损，须定期检查更换。
  source: {ref: policy, at: {en: "a required life is that of bearings, so it does not hold up a coupling that has none", zh: 要求寿命是对轴承而言的，不影响没有轴承的联轴器的结论}}
  for: series.family not in ['universal', 'parallel_link']
  warn: given(required_life) and not (series.stand_in and shaft_layout != 'in_line')
