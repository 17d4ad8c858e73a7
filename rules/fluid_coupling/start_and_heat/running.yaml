# Whether the fluid stays below 90 °C in steady running, and how much further it may rise before the fusible plug melts.

- id: warm_surroundings
  defines: ordinary_highest_temperature
  title: {en: Highest ambient temperature, zh: 最高环境温度}
  symbol: θmax
  source:
    ref: policy
    at:
      en: a fluid coupling with no printed range is taken to work at up to 50 °C, provided that its fluid stays within 90 °C
      zh: 未给出温度范围的液力偶合器，只要工作液体不超过 90 °C，即视为可用于 50 °C 以下的环境
  unit: °C
  value: 50

- id: any_make_suits_ordinary_climate
  defines: unknown_part_suits_ordinary_climate
  title: {en: Any fluid coupling works in an ordinary climate, zh: 液力偶合器均可用于一般气候}
  source:
    ref: policy
    at:
      en: a fluid coupling outside the catalogue is trusted in the same warmth as a listed one, and not in frost, since it may hold water
      zh: 目录外的液力偶合器在高温方面与表列产品同等对待；因其可能以水为介质，不默认用于冰冻环境
  formula: "true"

- id: rise_at_top_of_band
  title: {en: Rise of temperature at the top of the band, zh: 按功率上限运行时的温升}
  symbol: Δθ0
  source:
    ref: policy
    at:
      en: no running temperature is printed; at the top of its band a coupling is taken to run at most 50 K above its surroundings, and in proportion below
      zh: 资料未给出工作温度；按功率上限运行时温升按不超过 50 K 计，功率较小时按比例减小
  unit: K
  refer:
    en: no running temperature is listed, so its rise is taken as up to 50 K; ask the maker
    zh: 资料未给出工作温度，温升按至多 50 K 计；请咨询制造厂
  at_least: 0
  at_most: 50

- id: share_of_band
  title: {en: Share of the band that is used, zh: 传递功率与功率上限之比}
  symbol: u
  source: {ref: mechanics}
  formula: min(max(input_power / band_top, 0), 1)

- id: running_rise
  title: {en: Rise of temperature in steady running, zh: 稳定运行时的温升}
  symbol: Δθr
  source: {ref: mechanics}
  unit: K
  formula: rise_at_top_of_band * share_of_band

- id: permitted_running_rise
  title: {en: Permitted rise in steady running, zh: 稳定运行时的许用温升}
  source:
    ref: policy
    at:
      en: the fluid may run at 90 °C, which a coupling at the top of its band reaches in surroundings of 40 °C
      zh: 工作液体的温度允许达到 90 °C，即按功率上限在 40 °C 环境中运行时的温度
  unit: K
  formula: 90 [°C] - temperature

- id: running_heat
  covers: surroundings
  title: {en: It stays cool enough in warm surroundings, zh: 在较热的环境中工作温度不致过高}
  source:
    ref: policy
    at:
      en: the fluid may run at 90 °C, which a coupling at the top of its band reaches in surroundings of 40 °C
      zh: 工作液体的温度允许达到 90 °C，即按功率上限在 40 °C 环境中运行时的温度
  when: temperature > 40 [°C] and not given(size.temperature_max)
  require: running_rise <= permitted_running_rise

- id: plug_temperature
  title: {en: Temperature at which the plug melts, zh: 易熔塞的熔化温度}
  symbol: θp
  source:
    ref: policy
    at:
      en: >-
        no fusible plug is listed; oil may reach 117 °C, the lowest trip that Renold offers, and fails above 138 °C, its standard plug;
        water may reach 100 °C, where it boils
      zh: 资料未列出易熔塞；油温允许达到 117 °C（雷诺德最低的动作温度），超过其标准易熔塞的 138 °C 即不合格；水温允许达到沸点 100 °C
  unit: °C
  cases:
    - {when: given(fusible_plug), formula: fusible_plug}
    - when: series.working_fluid == 'water'
      refer: {en: "the fusible plug is not listed (`fusible_plug` states it)", zh: 资料未列出易熔塞（可用 `fusible_plug` 给出）}
      at_least: 100
      at_most: 138
    - refer: {en: "the fusible plug is not listed (`fusible_plug` states it)", zh: 资料未列出易熔塞（可用 `fusible_plug` 给出）}
      at_least: 117
      at_most: 138

- id: permitted_rise
  title: {en: Rise at which the plug melts, zh: 易熔塞熔化时的温升}
  symbol: "[Δθ]"
  source: {ref: mechanics}
  unit: K
  formula: plug_temperature - temperature
