# The general method: Tc = T x Kw x K x Kz x Kt must be within the rated torque, and a stated peak within the momentary rating.
# A series' own method defines design_torque for itself, when method is auto.

- id: steady_torque
  title: {en: Torque that it carries while running, zh: 运转时传递的转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-2 and 1-4"}
  unit: N·m
  formula: max(nominal_torque, first(load_torque, 0))

- id: sizing_torque
  title: {en: Torque to size on, zh: 选型所依据的转矩}
  symbol: T
  source: {ref: jbt7511-1994, at: {en: note to equation 1-3 in another printing, zh: 另一印本中式 1-3 的注}}
  note:
    en: Where a brake's torque exceeds the driver's, the coupling is sized on the brake's. So it is on a stated load that exceeds it.
    zh: 制动转矩大于动力机转矩时，按制动转矩选用联轴器；所给负载转矩更大时同样按其选用。
  unit: N·m
  cases:
    - {when: given(brake_torque), formula: "max(steady_torque, brake_torque)"}
    - {when: carries_a_brake, formula: "max(steady_torque, assumed_brake_torque)"}
    - {when: given(load_torque), formula: steady_torque}
    - {formula: nominal_torque}

- id: driver_factor
  title: {en: Driver factor, zh: 动力机系数}
  symbol: Kw
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-4"}
  by: driver
  table: {electric_motor: 1.0, turbine: 1.0, engine_4_plus: 1.2, engine_2: 1.4, engine_1: 1.6}

- id: machine_factor
  title: {en: Service factor, zh: 工况系数}
  symbol: K
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}
  cases:
    - {when: given(service_factor), formula: service_factor}
    - when: given(ka_class) and given(machine.service_factor)
      formula: max(machine.service_factor, ka_motor_factor)
    - when: known(machine.service_factor)
      formula: machine.service_factor
    - when: given(machine.service_factor)
      formula: max(machine.service_factor, service_factor)
    - when: known(ka_class_number)
      formula: ka_motor_factor
      assume:
        en: table 1-6 gives no factor here, so the textbook's for the same class of machine is used
        zh: 表 1-6 中没有相应系数，改用教材中同类工作机的系数
    - formula: max(1, machine.service_factor, service_factor)

- id: start_factor
  fallback: true
  gives_way_to_table_by: starts_per_hour
  title: {en: Start factor, zh: 启动系数}
  symbol: Kz
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-7"}
  note: {en: A maker's factor counts for no less than the table's., zh: 制造厂给定的系数不得低于表值。}
  cases:
    - when: given(maker_start_factor)
      formula: max(maker_start_factor, 1.3 if first(starts_per_hour, 0) > 120 [1/h] else 1)
    - when: not given(starts_per_hour)
      value: 1.0
      assume: {en: at most 120 starts an hour, zh: 每小时启动不超过 120 次}
    - by: starts_per_hour
      bands:
        - {up_to: 120, value: 1.0}
        - {up_to: 240, value: 1.3}
        - above: 240
          refer:
            en: above 240 starts an hour the maker must set the factor; give it as `maker_start_factor`
            zh: 每小时启动超过 240 次时，系数由制造厂确定；请以 `maker_start_factor` 给出
          at_least: 1.3

- id: own_method_torque
  title: {en: Torque for a method with no start factor, zh: 不含启动系数的方法所依据的转矩}
  symbol: T
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-7"}
  note: {en: A maker's start factor applies in every method., zh: 制造厂给定的启动系数在各种方法中均予计入。}
  unit: N·m
  cases:
    - {when: given(maker_start_factor), formula: sizing_torque * start_factor}
    - formula: sizing_torque

- id: design_torque
  title: {en: Design torque, zh: 计算转矩}
  symbol: Tc
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-3"}
  fallback: true
  unit: N·m
  formula: sizing_torque * driver_factor * machine_factor * start_factor * temperature_factor

- id: torque
  covers: running_torque
  title: {en: Rated torque covers the design torque, zh: 计算转矩不超过额定转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-1"}
  fallback: true
  require: design_torque <= size.rated_torque

- id: frequent_starts
  covers: running_torque
  title: {en: The start rate is one that the methods cover, zh: 启动频率在各方法的适用范围内}
  source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-7"}
  note:
    en: Methods with no start factor of their own still end where table 1-7 does.
    zh: 本身不含启动系数的方法，其适用范围同样以表 1-7 为限。
  when: >-
    method == 'ka_table'
    or (method == 'auto' and series.own_method != 'none' and series.maker == '' and 'starts_per_hour' not in series.own_tables)
  undetermined: given(starts_per_hour) and starts_per_hour > 240 [1/h] and not given(maker_start_factor)
  refer:
    en: above 240 starts an hour the maker must set the factor; give it as `maker_start_factor`
    zh: 每小时启动超过 240 次时，系数由制造厂确定；请以 `maker_start_factor` 给出

- id: peak_limit
  title: {en: Permitted peak torque, zh: 许用最大转矩}
  symbol: Tmax
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-1"}
  note:
    en: Where no peak rating is printed, it is still no less than the rated torque.
    zh: 未给出最大转矩时，其值也不会小于额定转矩。
  fallback: true
  unit: N·m
  cases:
    - when: not given(size.peak_torque) and given(series.overload_ratio)
      formula: series.overload_ratio * size.rated_torque
    - when: given(series.overload_ratio) and given(rated_peak_torque)
      formula: min(size.peak_torque, series.overload_ratio * size.rated_torque)
    - {when: known(size.peak_torque), formula: size.peak_torque}
    - formula: max(size.peak_torque, size.rated_torque)

- id: design_peak_torque
  title: {en: Design peak torque, zh: 计算峰值转矩}
  symbol: Tpc
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-5"}
  note:
    en: The peak is the one in the coupling, so the mass and shock factors are already in it.
    zh: 峰值转矩指联轴器所承受的值，已包含质量系数和冲击系数。
  unit: N·m
  formula: peak_torque * temperature_factor * start_factor

- id: peak_torque
  covers: peak_overload
  title: {en: The peak torque is within the momentary rating, zh: 峰值转矩不超过许用最大转矩}
  source: {ref: jbt7511-1994, at: "Zhang 2000, equations 1-1 and 1-5"}
  about: [peak_torque]
  fallback: true
  require: design_peak_torque <= peak_limit

- id: peak_below_nominal
  title:
    en: "{peak_torque} N·m is below the running torque, {nominal_torque} N·m. Check its unit."
    zh: "{peak_torque} N·m 小于工作转矩 {nominal_torque} N·m，请检查单位。"
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  about: [peak_torque]
  refuse: given(peak_torque) and peak_torque < 0.98 * nominal_torque
