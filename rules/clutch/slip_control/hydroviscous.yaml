# Hydroviscous clutches: the range of output speed that is stable, and the temperature and heat of the oil.

- this_file:
    source: {ref: zhang2000, at: {en: "section 3.4, requirement 1", zh: 第 3.4 节，第 1 项要求}}
    for: series.family == 'viscous'

- id: control_range
  covers: out_of_control_range
  title: {en: The output speed is within the stable range, zh: 输出转速在稳定调速范围内}
  source: {ref: zhang2000, at: table 2-26}
  note: {en: With no slip it is simply engaged., zh: 无滑差时即为完全接合。}
  when: not given(slip_speed) or slip_speed > 0
  about: [slip_speed]
  require: size.speed_ratio_min <= speed_ratio <= size.speed_ratio_max

- id: oil_temperature
  covers: surroundings
  title: {en: The oil enters cool enough, zh: 进口油温不超过许用值}
  about: [oil_temperature]
  require: oil_temperature <= size.max_oil_temperature

- id: oil_heater
  title:
    en: "Starting below {size.oil_heater_below} °C, the oil supply needs a heater."
    zh: "在 {size.oil_heater_below} °C 以下启动时，供油系统应有加热措施。"
  warn: temperature < size.oil_heater_below

- id: oil_cooler
  title:
    en: "Slip makes up to {oil_heat} kW of heat, which the oil cooler must remove. The source gives no limit for it."
    zh: "滑差发热最高 {oil_heat} kW，须由油冷却器带走；资料未给出其限值。"
  warn: oil_heat > 0

- id: viscous_protection
  title:
    en: In a dirty place it needs dust protection, and outdoors its controls need shelter.
    zh: 在严重污染的环境中应有防尘措施；露天使用时控制及显示仪表应有防护。
  source: {ref: zhang2000, at: {en: "section 3.4, requirements 2 and 3", zh: 第 3.4 节，第 2、3 项要求}}
  warn: "true"

- id: viscous_start
  title:
    en: The heat of accelerating the load goes into the oil as well; have the maker size the cooler for it.
    zh: 加速载荷产生的热量同样进入油中，请制造厂据此确定冷却器。
  source: {ref: mechanics}
  warn: heat_is_stated
