# Whether the design power lies within the band: below its top, to carry the load, and above its bottom, to protect the drive.

- this_file:
    source: {ref: zhang2000, at: tables 1-229 and 1-234 to 1-242}

- id: input_power
  title: {en: Transmitted power, zh: 传递功率}
  symbol: P
  source: {ref: jbt7511-1994, at: "Zhang 2000, equation 1-2"}
  unit: kW
  cases:
    - {when: given(torque) and not given(power), formula: "torque * speed / 9550 [N·m·rpm/kW]"}
    - {formula: power}

- id: power_margin
  title: {en: Power margin, zh: 功率裕度系数}
  symbol: KP
  source: {ref: zhang2000, at: {en: "section 8, choosing a fluid coupling", zh: 第 8 节，液力偶合器的选择}}
  note:
    en: A variable-speed coupling is sized on 5 % more power. A torque-limiting one is read from its band at the power itself.
    zh: 调速型按功率增大 5% 选型；限矩型直接按功率查功率范围。
  formula: 1.05 if controls_speed else 1

- id: controls_speed
  title: {en: It is a variable-speed coupling, zh: 属于调速型}
  source: {ref: zhang2000, at: {en: "section 8, choosing a fluid coupling", zh: 第 8 节，液力偶合器的选择}}
  formula: must_vary_speed if series.stand_in else series.fluid_function == 'variable_speed'

- id: design_power
  title: {en: Design power, zh: 计算功率}
  symbol: Pc
  source: {ref: zhang2000, at: {en: "section 8, choosing a fluid coupling", zh: 第 8 节，液力偶合器的选择}}
  note:
    en: The method has no service factor, since a coupling that is too large protects nothing. One that is stated is applied.
    zh: 该方法没有工况系数，因为偶合器过大便失去保护作用；如给出工况系数，则予以计入。
  unit: kW
  cases:
    - {when: given(service_factor), formula: input_power * power_margin * service_factor}
    - {formula: input_power * power_margin}

- id: fluid_factor
  title: {en: Fluid factor, zh: 介质系数}
  symbol: Kf
  source: {ref: zhang2000, at: {en: caption of figure 1-40, zh: 图 1-40 的图注}}
  note: {en: "The catalogue holds the bands for oil, so water raises both ends.", zh: 目录所列为油介质的功率范围，水介质的上下限均须乘此系数。}
  by: series.working_fluid
  table: {oil: 1, water: 1.15}

- id: band_top
  title: {en: Top of the power band, zh: 传递功率上限}
  symbol: Pmax
  unit: kW
  cases:
    - {when: series.stand_in, formula: stated_band_top}
    - {when: not given(speed), formula: "fluid_factor * min(oil_band_top, top_at_any_speed)"}
    - {when: band_is_lost, formula: "fluid_factor * min(oil_band_top, most_that_circuit_carries)"}
    - {formula: fluid_factor * oil_band_top}

- id: band_bottom
  title: {en: Bottom of the power band, zh: 传递功率下限}
  symbol: Pmin
  unit: kW
  cases:
    - {when: series.stand_in and given(stated_band_bottom), formula: stated_band_bottom}
    - {when: series.stand_in, formula: "min(stated_band_bottom, 0.8 * band_top)"}
    - {when: band_is_lost, formula: "fluid_factor * max(oil_band_bottom, least_that_circuit_carries)"}
    - {when: given(size.power_min), formula: fluid_factor * oil_band_bottom}
    - {formula: unprinted_band_share * band_top}

- id: unprinted_band_share
  title: {en: Bottom of the band as a share of its top, zh: 功率下限与上限之比}
  symbol: kP
  source: {ref: policy, at: {en: "where only the top of a band is known, its bottom lies between a quarter and four fifths of it, as in the printed bands", zh: 只知功率上限时，下限按上限的 1/4～4/5 计，与表列功率范围一致}}
  refer: {en: "one power is printed, and no band; ask the maker how far below it the coupling works", zh: 只给出一个功率值而无范围，可用的最小功率请咨询制造厂}
  at_least: 0.25
  at_most: 0.8

- id: band_is_printed
  title: {en: A band is printed for about this speed, zh: 此转速附近列有功率范围}
  formula: series.stand_in or not (band_is_lost or speed_position in ['between', 'too_slow', 'too_fast'])

- id: power
  covers: too_little_power
  title: {en: The power is not above the band, zh: 功率不超过传递功率上限}
  when: band_is_printed
  require: design_power <= band_top

- id: power_by_policy
  reported_as: power
  covers: too_little_power
  title: {en: The power is not above the band, zh: 功率不超过传递功率上限}
  source:
    ref: policy
    at:
      en: where no band is printed near the speed, the top of the band is bounded by the cube law
      zh: 工作转速附近未列出功率范围时，上限按三次方规律界定
  when: not band_is_printed
  require: design_power <= band_top

- id: bottom_is_printed
  title: {en: The bottom of the band is printed for about this speed, zh: 此转速附近列有功率下限}
  formula: band_is_printed and (given(size.power_min) or (series.stand_in and given(stated_band_bottom)))

- id: least_power
  covers: no_protection
  title: {en: The power is not below the band, zh: 功率不低于传递功率下限}
  note:
    en: The bottom of the band is the least fill. Below it a torque-limiting coupling passes too much torque at stall to protect the drive.
    zh: 功率下限对应最小充液量。功率低于下限时，限矩型偶合器在制动工况传递的转矩过大，起不到保护作用。
  when: bottom_is_printed
  require: input_power >= band_bottom

- id: least_power_by_policy
  reported_as: least_power
  covers: no_protection
  title: {en: The power is not below the band, zh: 功率不低于传递功率下限}
  source:
    ref: policy
    at:
      en: where the bottom of a band is not printed, it is bounded by the cube law or taken as at most four fifths of the top
      zh: 未列出功率下限时，按三次方规律界定，或按不高于上限的 4/5 计
  when: not bottom_is_printed
  require: input_power >= band_bottom

- id: service_factor_warning
  title:
    en: The method has no service factor. Filling the coupling for the larger power raises the stall torque with it.
    zh: 该方法没有工况系数。若按放大后的功率充液，制动工况转矩会随之增大。
  source: {ref: zhang2000, at: {en: "section 8, choosing a fluid coupling", zh: 第 8 节，液力偶合器的选择}}
  warn: given(service_factor) and service_factor > 1 and not controls_speed
