name: {en: Elastic nylon-pin coupling, zh: 弹性柱销联轴器}
standard: GB 5014-85
edition: 1985
source: {ref: zhang2000, at: table 1-97}
superseded_by: LX
traits:
  family: nylon_pin
  flexibility: elastomer
  elastomers: [nylon]
common: {temperature_min: -20, temperature_max: 70}
cited:
  namesake: {ref: jlbh, at: {en: table of type HL, zh: HL 型参数表}}
  namesake_torque: {ref: jlbh, at: {en: table of type HL, zh: HL 型参数表}}
  namesake_speed: {ref: jlbh, at: {en: table of type HL, zh: HL 型参数表}}
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-100
  axial_limit: table 1-100
  angular_limit: table 1-100
notes:
  - en: The pins are of MC nylon 6 (table 1-101). No overload ratio is printed.
    zh: 柱销材料为 MC 尼龙 6（表 1-101）。未给出短时过载倍数。
  - en: Mass is for the smallest bore in its longest hub, the heaviest case.
    zh: 质量按最小轴孔、最大轴孔长度计，即最大值。
  - en: Example 4-1 of the machine design textbook confirms 630 N·m and 5000 r/min for HL3. It quotes bores of 30-42 mm; tables 1-97
      and 1-98 both go on to 48 mm.
    zh: 机械设计教材例 4-1 印证 HL3 为 630 N·m、5000 r/min。该例轴径范围为 30～42 mm；表 1-97 和表 1-98 均列至 48 mm。
  - en: HL2 takes 20-35 mm and HL4 starts at 40 mm, so only HL3 joins the 42 and 35 mm shafts of that example.
    zh: HL2 轴孔为 20～35 mm，HL4 从 40 mm 起，故该例的 42 mm 和 35 mm 两轴只能用 HL3。
errata:
  - field: bores
    status: corrected
    printed:
      HL5: 50 55 56 60 63 65 70 71 75 60 63 65 70 71 75 80
      HL6: 70 71 75 85
      HL7: 70 71 75 80 85 90 95
      HL8: 100 110 80 85 90 95
      HL10: 110 120 125 130 140 150
    evidence:
      en: The rows slid between sizes. The lists are those of the HLL sizes with the same torque and pins (table 1-98).
      zh: 轴孔行在规格间错位。按转矩和柱销相同的 HLL 规格（表 1-98）恢复。
  - field: bores
    status: corrected
    printed: {HL14: 240 250 260 280 300 320}
    evidence:
      en: Table 1-3 gives 340 mm as the largest bore of the series.
      zh: 表 1-3 给出该系列最大轴孔为 340 mm。
  - field: bore_min
    status: lost
    sizes: [HL11, HL12, HL13, HL14]
    evidence:
      en: Bore rows slid or dropped out, and HLL has no such sizes to compare.
      zh: 轴孔行错位或缺失，HLL 无对应规格可比。
  - field: bore_max
    status: lost
    sizes: [HL11, HL12, HL13]
    evidence:
      en: Bore rows slid or dropped out, and HLL has no such sizes to compare.
      zh: 轴孔行错位或缺失，HLL 无对应规格可比。
  - field: bores_iron
    status: lost
    sizes: all
    evidence:
      en: The heading separates steel and iron bores, but only one list survives.
      zh: 表头区分钢、铁轴孔，但只剩一组数据。
  - field: angular_limit
    status: corrected
    printed:
      HL1: 0'30''
      HL2: 0'30''
      HL3: 0'30''
      HL4: 0'30''
      HL5: 0'30''
      HL6: 0'30''
      HL7: 0'30''
      HL8: 0'30''
      HL9: 0'30''
      HL10: 0'30''
      HL11: 0'30''
      HL12: 0'30''
      HL13: 0'30''
      HL14: 0'30''
    evidence:
      en: Table 1-3 gives 30 minutes of arc for this standard; the degree and minute signs are misprinted.
      zh: 表 1-3 对该标准给出 30′；度、分符号印错。
  - field: outer_diameter
    status: corrected
    printed: {HL2: '', HL3: ''}
    evidence:
      en: From HLL1 and HLL2 (table 1-98), which use the same halves.
      zh: 取自半联轴器相同的 HLL1、HLL2（表 1-98）。
  - field: outer_diameter
    status: lost
    sizes: [HL1]
    evidence: {en: The cell is missing., zh: 该单元格缺失。}
  - field: inertia
    status: lost
    sizes: all
    evidence:
      en: The printed column lies far above mass x diameter² / 4; its scale factor is missing.
      zh: 印刷值远大于 质量×直径²/4，缺少比例因子。
  - field: namesake_speed
    status: corrected
    printed: {HL13: 1080}
    evidence:
      en: The figure is that held for LX13, which the 2017 edition lowers to 1060 r/min.
      zh: 取 LX13 的数值；2017 年版已将其降为 1060 r/min。
