# Explosive places, damp air, oil, and other warnings about where the clutch works.

- this_file:
    source: {ref: zhang2000, at: section 3.5}

- id: explosive_atmosphere
  input: shared
  topic: surroundings
  title: {en: Explosive atmosphere, zh: 爆炸危险环境}
  question: {en: "Can the atmosphere be explosive?", zh: 环境是否有爆炸危险？}
  aliases: [ATEX, hazardous area, explosion-proof, 易燃易爆]

- id: coil_in_explosive_atmosphere
  title: {en: An electromagnetic clutch is not for an explosive atmosphere, zh: 电磁离合器不能用于有爆炸危险的环境}
  for: series.actuation == 'electromagnetic' and series.family != 'magnetic_powder'
  rule_out: explosive_atmosphere

- id: explosive_atmosphere
  covers: surroundings
  title: {en: It suits an explosive atmosphere, zh: 适用于爆炸危险环境}
  source: {ref: zhang2000, at: {en: "section 3.4, requirement 2", zh: 第 3.4 节，第 2 项要求}}
  when: explosive_atmosphere
  undetermined: "true"
  refer: {en: it needs explosion protection that the source does not describe; ask the maker, zh: 须有防爆措施而资料未作说明，请咨询制造厂}

- id: humidity
  input: shared
  from: 0
  topic: surroundings
  question: {en: "What is the highest relative humidity?", zh: 最高相对湿度是多少？}

- id: humidity_limit
  title: {en: Humidity limit, zh: 湿度限值}
  note:
    en: Damper places need the tropical forms, TH and TH/H, for which no limit is printed.
    zh: 更潮湿的场合须用湿热带型（TH、TH/H），资料未给出其限值。
  for: series.actuation == 'electromagnetic' and series.family != 'magnetic_powder'
  unit: "%"
  value: 85

- id: humidity
  covers: surroundings
  title: {en: The humidity is below the limit, zh: 相对湿度低于限值}
  for: series.actuation == 'electromagnetic' and series.family != 'magnetic_powder'
  about: [humidity]
  require: humidity < humidity_limit

- id: unrated_humidity_limit
  title: {en: Humidity that it is trusted in, zh: 默认适用的湿度}
  source:
    ref: policy
    at:
      en: a clutch with no coil or powder is trusted in any humidity, and any other in the 85 % of the electromagnetic clutches
      zh: 无线圈和磁粉的离合器视为可用于任何湿度，其余的按电磁离合器的 85% 计
  unit: "%"
  cases:
    - when: series.stand_in or series.family == 'magnetic_powder'
      refer: {en: no limit of humidity is known for it; ask the maker, zh: 其许用湿度不明，请咨询制造厂}
      at_least: 85
    - {value: 100}

- id: damp_air
  reported_as: humidity
  covers: surroundings
  title: {en: It is trusted in this humidity, zh: 可用于此湿度}
  source: {ref: policy, at: {en: "a clutch with no coil or powder is trusted in any humidity, and any other to 85 %", zh: 无线圈和磁粉的离合器视为可用于任何湿度，其余的按 85% 计}}
  for: series.actuation != 'electromagnetic' or series.family == 'magnetic_powder'
  about: [humidity]
  require: 0 <= humidity <= unrated_humidity_limit

- id: keep_dry
  title:
    en: Damp air rusts bare faces and changes their friction; enclose it.
    zh: 潮湿空气会使裸露的工作面锈蚀并改变摩擦系数，应加防护罩。
  source: {ref: policy, at: {en: "above 85 % humidity, the limit of the electromagnetic clutches, any dry clutch needs protection", zh: 湿度超过电磁离合器的限值 85% 时，干式离合器均需防护}}
  for: series.lubrication != 'wet' and series.actuation != 'electromagnetic'
  warn: given(humidity) and humidity > 85 [%]

- id: bath_temperature_limit
  title: {en: Permitted oil temperature, zh: 许用油温}
  source:
    ref: policy
    at:
      en: wet plates may reach 120 °C by Zhang 2000, table 2-10, so oil is trusted to 70 °C, which leaves 50 K for an engagement
      zh: 按张展 2000 表 2-10，湿式摩擦副的许用温度为 120 °C，故油温取不超过 70 °C，留 50 K 供接合时升温
  unit: °C
  refer: {en: no limit is printed for its oil; ask the maker, zh: 资料未给出其许用油温，请咨询制造厂}
  at_least: 70
  at_most: 120

- id: bath_temperature
  reported_as: oil_temperature
  covers: surroundings
  title: {en: The oil is cool enough, zh: 油温不过高}
  source: {ref: policy, at: {en: oil is trusted to 70 °C in a clutch that prints no limit, zh: 未给出许用油温的离合器，油温取不超过 70 °C}}
  for: series.family != 'viscous' and series.lubrication != 'dry'
  when: given(oil_temperature)
  require: oil_temperature <= bath_temperature_limit

- id: asbestos
  title:
    en: The listed linings contain asbestos; order an asbestos-free lining and confirm its rating.
    zh: 所列摩擦衬含石棉，请订购无石棉衬片并核实其额定值。
  source: {ref: policy, at: {en: asbestos is a health hazard, zh: 石棉有害健康}}
  for: series.asbestos
  warn: "true"

- id: hoist_needs_brake
  title:
    en: A released or slipping clutch holds nothing; a raised load needs a brake on the load side.
    zh: 离合器分离或打滑时不能支持载荷，起升的重物须由负载侧的制动器支持。
  source: {ref: mechanics}
  warn: >-
    given(machine) and machine.group in ['crane', 'elevator']
    and machine not in ['crane_travel', 'crane_slewing']

- id: keep_oil_out
  title: {en: "It runs dry, and oil must be kept off its faces.", zh: 干式，须防止油进入摩擦面。}
  source: {ref: zhang2000, at: table 2-10}
  for: series.lubrication == 'dry'
  warn: given(oil_temperature)
