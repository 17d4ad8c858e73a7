# Points for the ranking: which kind of fluid coupling suits which machine.

- this_file:
    source: {ref: zhang2000, at: table 1-227}

- id: saves_power
  title: {en: Speed control saves power on a fan or centrifugal pump, zh: 风机和离心泵采用调速可以节能}
  for: series.fluid_function == 'variable_speed'
  when: torque_falls_with_speed
  prefer: 4

- id: soft_start
  title: {en: Starts this machine gently under load and guards against overload, zh: 可使此工作机平稳地带载启动，并起过载保护作用}
  for: series.fluid_function == 'torque_limiting'
  when: >-
    machine.group in ['conveyor', 'feeder', 'elevator', 'crusher', 'rotary_mill',
    'crane', 'rolling_mill', 'mixer', 'vehicle']
  prefer: 1

- id: general_range
  title: {en: The general-purpose range for this kind of output, zh: 该输出型式的通用系列}
  source: {ref: policy, at: {en: "of each kind of fluid coupling, the widest range with a standard name is preferred", zh: 各类液力偶合器中，优先选用按标准命名且规格范围最宽的系列}}
  for: series.code in ['YOX', 'YOXR', 'YOXZL', 'YOTHR', 'YOTCC']
  prefer: 1

- id: own_band
  title: {en: The band is the maker's own, zh: 功率范围由制造厂给出}
  source: {ref: policy, at: {en: a series with its maker's own power bands is preferred to one that borrows them from the sizing table, zh: 功率范围由制造厂给出的系列，优先于借用规格选用表的系列}}
  for: series.code not in ['YOXE', 'YOXZL', 'YOXIIZL', 'YOXB', 'YOX-water', 'CIRCUIT']
  prefer: 1

- id: weak_protection
  title: {en: Its overload ratio is above the usual 2.5, zh: 过载系数高于通常的 2.5}
  source: {ref: zhang2000, at: {en: "section 8, torque-limiting couplings", zh: 第 8 节，限矩型液力偶合器}}
  when: size.overload_factor_max > 2.5
  prefer: -2

- id: fits_the_engine
  title: {en: Made for this engine, zh: 专为此柴油机配套}
  source: {ref: zhang2000, at: table 1-238}
  for: series.engine_mounted
  prefer: 6
