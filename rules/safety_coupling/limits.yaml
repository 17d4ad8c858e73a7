# Speed and temperature, where they differ from those of an ordinary coupling.

- this_file:
    source:
      ref: policy
      at:
        en: a safety coupling with no printed range is trusted from -20 to 50 °C, like a lined clutch; every printed range covers that
        zh: 未给出温度范围的安全联轴器参照带摩擦衬的离合器，视为可用于 -20～50 °C；已给出的温度范围均涵盖此区间

- id: friction_shoe_speed_limit
  defines: speed_limit
  title: {en: Speed limit, zh: 许用转速}
  source: {ref: zhang2000, at: tables 1-188 and 1-189}
  note: {en: "One half is always of grey iron, so the limit holds for iron hubs too.", zh: 半联轴器 I 均为灰铸铁，故该转速也适用于铸铁半联轴器。}
  for: series.family == 'friction_shoe'
  formula: size.max_speed

- id: unprinted_lowest_temperature
  defines: ordinary_lowest_temperature
  title: {en: Lowest temperature that an unprinted range covers, zh: 未给出温度范围时默认适用的最低温度}
  for: not series.stand_in
  unit: °C
  cases:
    - {when: "temperature >= 0 [°C]", formula: "-20 [°C]"}
    - {formula: "-20 [°C]", assume: {en: none is printed; it is trusted in an ordinary climate, zh: 资料未给出；视为可用于一般气候}}

- id: unprinted_highest_temperature
  defines: ordinary_highest_temperature
  title: {en: Highest temperature that an unprinted range covers, zh: 未给出温度范围时默认适用的最高温度}
  for: not series.stand_in
  unit: °C
  cases:
    - {when: "temperature <= 30 [°C]", formula: "50 [°C]"}
    - {formula: "50 [°C]", assume: {en: none is printed; it is trusted in an ordinary climate, zh: 资料未给出；视为可用于一般气候}}

- id: any_limiter_suits_ordinary_climate
  defines: unknown_part_suits_ordinary_climate
  title: {en: Any safety coupling works in an ordinary climate, zh: 安全联轴器均可用于一般气候}
  source: {ref: policy, at: {en: "a safety coupling must bear the heat of its own slip, so any make works from 0 to 40 °C", zh: 安全联轴器须承受自身打滑的发热，故不论由谁制造，均可用于 0～40 °C}}
  value: true
