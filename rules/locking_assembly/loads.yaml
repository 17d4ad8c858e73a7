# The joint holds by friction. The torque, the axial force, and both together must each be within the rating.

- this_file:
    source: {ref: zhang2000, at: table 1-224}

- id: load_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K
  source: {ref: policy, at: {en: "the method has no service factor, and a friction joint slips at the first overload", zh: 该方法不含工况系数，而摩擦联接一旦过载即打滑}}
  cases:
    - {when: given(service_factor), formula: service_factor}
    - when: engine_driven and not given(peak_torque)
      formula: max(first(machine.service_factor, 1), unlisted_load_factor)
    - when: known(machine.service_factor)
      formula: machine.service_factor
      assume:
        en: that of a coupling on this machine
        zh: 借用联轴器对此工作机的系数
    - when: given(machine) and not given(peak_torque)
      formula: max(first(machine.service_factor, 1), unlisted_load_factor)
    - {when: motor_starts_it and not given(peak_torque), value: 1}
    - value: 1
      assume:
        en: the method has no service factor, so the stated loads are taken as the highest that occur
        zh: 该方法没有工况系数，所给载荷按可能出现的最大值计

- id: unlisted_load_factor
  title: {en: Service factor that no table gives, zh: 无表可查的工况系数}
  refer:
    en: no factor is listed for this driver and machine; give `service_factor`
    zh: 此动力机和工作机没有表列的工况系数；请给出 `service_factor`
  at_least: 1

- id: motor_starts_it
  title: {en: Only a motor's running torque is stated, zh: 只给出了电动机的工作转矩}
  source: {ref: policy, at: {en: "a motor is taken to start with twice its rated torque, as in example 1 of JB/T 7511-94", zh: 电动机的启动转矩按额定转矩的 2 倍计，同 JB/T 7511-94 例 1}}
  formula: (given(power) or given(machine)) and driver == 'electric_motor' and not given(service_factor)

- id: starting_ratio
  title: {en: Starting torque over running torque, zh: 启动转矩倍数}
  symbol: λ
  source:
    ref: policy
    at:
      en: a motor is taken to start with twice its rated torque, as in example 1 of JB/T 7511-94
      zh: 电动机的启动转矩按额定转矩的 2 倍计，同 JB/T 7511-94 例 1
  value: 2
  assume: {en: "a motor started on line; `peak_torque` or `service_factor` replaces it", zh: 按电动机直接启动计，可用 `peak_torque` 或 `service_factor` 代替}

- id: design_torque
  title: {en: Design torque, zh: 计算转矩}
  symbol: Tc
  unit: N·m
  cases:
    - {when: given(peak_torque), formula: "max(load_factor * nominal_torque, peak_torque)"}
    - {when: motor_starts_it, formula: "max(load_factor, starting_ratio) * nominal_torque"}
    - {formula: load_factor * nominal_torque}

- id: peak_below_nominal
  title:
    en: "{peak_torque} N·m is below the running torque, {nominal_torque} N·m. Check its unit."
    zh: "{peak_torque} N·m 小于工作转矩 {nominal_torque} N·m，请检查单位。"
  source: {ref: policy, at: {en: figures that differ by no more than 2 % are taken to differ by rounding, zh: 相差不超过 2% 的数值视为圆整误差}}
  about: [peak_torque]
  refuse: given(peak_torque) and peak_torque < 0.98 * nominal_torque

- id: seat_diameter
  title: {en: Shaft diameter at the assembly, zh: 胀套处轴径}
  symbol: d
  unit: mm
  note: {en: A size made for one shaft is judged on that shaft., zh: 只配一种轴径的规格按该轴径计算。}
  cases:
    - {when: known(size.bore_min) and known(size.bore_max) and size.bore_min == size.bore_max, formula: size.bore_max}
    - formula: first(shaft, size.bore_min, size.bore_max)

- id: bore
  covers: bore_fit
  title: {en: It is made for this shaft, zh: 胀套内径与轴径相符}
  source: {ref: zhang2000, at: tables 1-214 to 1-223}
  about: [shaft]
  require: size.bore_min <= shaft <= size.bore_max

- id: permitted_torque
  title: {en: Permitted torque, zh: 许用转矩}
  symbol: "[T]"
  unit: N·m
  formula: stacking_factor * size.rated_torque

- id: torque
  covers: slipping
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  require: design_torque <= permitted_torque

- id: design_axial_force
  title: {en: Design axial force, zh: 计算轴向力}
  symbol: Fxc
  unit: kN
  cases:
    - {when: given(axial_force), formula: load_factor * axial_force}
    - {value: 0, assume: {en: there is no axial force, zh: 没有轴向力}}

- id: grip_of_one
  title: {en: Force that one assembly holds, zh: 一个胀套可传递的力}
  source:
    ref: policy
    at:
      en: where a part outside the catalogue has no stated axial force, it is trusted with 0.9 of its rated torque over the shaft radius; the listed sizes have at least 0.94
      zh: 目录外的零件未给出额定轴向力时，按额定转矩除以轴半径所得值的 0.9 倍计；表列规格均不低于 0.94 倍
  unit: kN
  cases:
    - {when: given(size.rated_axial_force) or not series.stand_in, formula: size.rated_axial_force}
    - formula: max(size.rated_axial_force, 0.9 * 2 * size.rated_torque / seat_diameter)

- id: permitted_force
  title: {en: Permitted force, zh: 许用传递力}
  symbol: "[F]"
  unit: kN
  cases:
    - {when: not series.stand_in, formula: stacking_factor * size.rated_axial_force}
    - formula: stacking_factor * grip_of_one

- id: axial_force
  covers: slipping
  title: {en: The rated axial force covers the axial force, zh: 轴向力不超过额定轴向力}
  about: [axial_force]
  require: design_axial_force <= permitted_force

- id: joint_moment
  title: {en: Torque and bending moment together, zh: 转矩与弯矩的合成力矩}
  symbol: Me
  source: {ref: ringfeder, at: {en: locking assemblies for bending loads, zh: 承受弯矩的胀套}}
  note:
    en: The torque left under bending is √(Tn² − Mb²). That is inferred from the maker's table, all 25 rows of which it gives within 0.2 %.
    zh: 承受弯矩时剩余的转矩为 √(Tn² − Mb²)。此式由制造厂的表格推得，与全部 25 行的偏差在 0.2% 以内。
  unit: N·m
  cases:
    - {when: given(bending_moment), formula: sqrt(design_torque ** 2 + design_bending_moment ** 2)}
    - formula: design_torque

- id: torque_with_bending
  covers: slipping
  title: {en: Rated torque covers torque and bending together, zh: 转矩与弯矩的合成力矩不超过额定转矩}
  source: {ref: ringfeder, at: {en: locking assemblies for bending loads, zh: 承受弯矩的胀套}}
  when: given(bending_moment) and bending_moment > 0
  require: joint_moment <= permitted_torque

- id: resultant_force
  title: {en: Resultant force on the shaft seat, zh: 轴面上的合成力}
  symbol: Ft
  note:
    en: Printed with 2T/d x 10⁻³, for T in kN·m and d in mm, which makes the torque vanish. With 10³, the 3.5 kN·m of Z1-100x114 gives its 70 kN.
    zh: 原式印作 2T/d×10⁻³（T 以 kN·m、d 以 mm 计），转矩项几乎为零。改为 10³ 后，Z1-100x114 的 3.5 kN·m 正好对应其 70 kN。
  unit: kN
  formula: sqrt(design_axial_force ** 2 + (2 * joint_moment / seat_diameter) ** 2)

- id: combined_force
  covers: slipping
  title: {en: The rated axial force covers torque and axial force together, zh: 转矩与轴向力的合成力不超过额定轴向力}
  note:
    en: It is made for torque alone too, so that the lower of two ratings that disagree governs.
    zh: 仅有转矩时也作此校核，使两个额定值不一致时以较小者为准。
  when: not series.stand_in or given(size.rated_axial_force) or (given(axial_force) and axial_force > 0)
  require: resultant_force <= permitted_force
