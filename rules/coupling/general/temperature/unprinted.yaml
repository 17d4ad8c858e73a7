# How far a rating is trusted where its series prints no range of temperature. Beyond that it is undetermined.

- id: steel_coupling
  defines: all_steel
  title: {en: It is all steel, zh: 为全钢件}
  source: {ref: zhang2000, at: table 1-3}
  formula: series.flexibility != 'elastomer' and series.family != 'slider' and series.code != 'TGL'

- id: any_coupling_suits_ordinary_climate
  defines: unknown_part_suits_ordinary_climate
  title: {en: Any coupling works in an ordinary climate, zh: 各种联轴器均可用于一般气候}
  source: {ref: policy, at: {en: "every coupling with a printed range works from -20 to 60 °C, so one outside the catalogue is taken to work in an ordinary climate", zh: 已给出温度范围的联轴器均可用于 -20～60 °C，故目录外的联轴器视为可用于一般气候}}
  formula: "true"

- id: unprinted_highest_temperature
  defines: ordinary_highest_temperature
  title: {en: Highest temperature that an unprinted range covers, zh: 未给出温度范围时默认适用的最高温度}
  symbol: θmax
  source:
    ref: policy
    at:
      en: >-
        with no range printed, an all-steel coupling is trusted to 80 °C, the lowest limit printed for any steel coupling,
        and one with rubber to 60 °C with the factor of table 1-8, or to 30 °C by a method that lacks that factor
      zh: 未给出温度范围时，全钢联轴器视为可用至 80 °C（各种钢制联轴器中最低的上限）；含橡胶件的计入表 1-8 的系数后可用至 60 °C，所用方法不含该系数时至 30 °C
  unit: °C
  cases:
    - {when: "all_steel and temperature <= 40 [°C]", value: 80}
    - when: all_steel
      value: 80
      assume: {en: none is printed; every steel coupling with a printed range reaches this, zh: 资料未给出；已给出温度范围的钢制联轴器均达到此值}
    - {when: "series.flexibility != 'elastomer'", value: 40}
    - {when: "method == 'ka_table'", value: 30}
    - {when: "temperature <= 30 [°C]", value: 60}
    - value: 60
      assume: {en: "none is printed; its element is trusted this far, derated by table 1-8", zh: 资料未给出；弹性元件按表 1-8 降额后视为可用至此温度}

- id: unprinted_lowest_temperature
  defines: ordinary_lowest_temperature
  title: {en: Lowest temperature that an unprinted range covers, zh: 未给出温度范围时默认适用的最低温度}
  symbol: θmin
  source:
    ref: policy
    at:
      en: with no range printed, a coupling is trusted to -20 °C, which every printed range reaches, and a greased steel one to -25 °C, which all of that kind reach
      zh: 未给出温度范围时，联轴器视为可用至 -20 °C（已给出的范围均达到此值）；润滑式钢制联轴器至 -25 °C（同类产品均达到此值）
  unit: °C
  cases:
    - {when: "temperature >= 0 [°C]", value: -20}
    - when: all_steel and series.lubricated
      value: -25
      assume: {en: none is printed; every greased steel coupling with a printed range reaches this, zh: 资料未给出；已给出温度范围的润滑式钢制联轴器均达到此值}
    - value: -20
      assume: {en: none is printed; every printed range reaches this, zh: 资料未给出；已给出的温度范围均达到此值}

- id: unknown_part_lowest_temperature
  overrides: Every coupling with a printed range stands frost.
  title: {en: Lowest temperature assumed for a part outside the catalogue, zh: 目录外零件默认适用的最低温度}
  source: {ref: policy, at: {en: "every coupling with a printed range works at -20 °C, so one outside the catalogue is taken to", zh: 已给出温度范围的联轴器均可用于 -20 °C，目录外的联轴器也照此对待}}
  unit: °C
  formula: ordinary_lowest_temperature

- id: hot_lubricant
  title: {en: Specify a lubricant and seals for this temperature., zh: 润滑剂和密封件须按此温度选定。}
  source: {ref: policy, at: {en: ordinary grease and seals are taken to suit an ambient temperature from -20 to 60 °C, zh: 普通润滑脂和密封件视为适用于 -20～60 °C 的环境温度}}
  for: series.lubricated
  warn: not -20 [°C] <= temperature <= 60 [°C]
