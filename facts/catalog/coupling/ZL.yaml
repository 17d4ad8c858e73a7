name: {en: Elastic pin gear coupling, zh: 弹性柱销齿式联轴器}
standard: GB 5015-85
edition: 1985
source: {ref: zhang2000, at: table 1-102}
superseded_by: LZ
traits:
  family: pin_gear
  flexibility: elastomer
  elastomers: [nylon]
  overload_ratio: 2
common: {temperature_min: -20, temperature_max: 70}
cited:
  namesake: {ref: jlbh, at: {en: table of type ZL, zh: ZL 型参数表}}
  namesake_torque: {ref: jlbh, at: {en: table of type ZL, zh: ZL 型参数表}}
  namesake_speed: {ref: jlbh, at: {en: table of type ZL, zh: ZL 型参数表}}
  temperature_min: table 1-3
  temperature_max: table 1-3
  radial_limit: table 1-102, note 3
  axial_limit: table 1-102, note 3
  angular_limit: table 1-102, note 3
notes:
  - en: A brief overload may reach twice the rated torque (table 1-102, note 1).
    zh: 短时过载可达额定转矩的 2 倍（表 1-102 注 1）。
  - en: ZLD is the form with one taper bore, in sizes 1 to 12. Both bores may not be tapered (table 1-102, note 2).
    zh: ZLD 为一端圆锥形轴孔的型式，有 1～12 号。两端不得同为圆锥孔（表 1-102 注 2）。
  - en: The bores are those of ZL. ZLD1 to ZLD3 start higher, at 20, 25 and 32 mm, and ZLD1 goes on to 28 mm.
    zh: 轴孔按 ZL 型列出。ZLD1～ZLD3 分别从 20、25、32 mm 起，ZLD1 可至 28 mm。
  - en: Mass and inertia are the largest of the ZL form; ZLD is somewhat heavier.
    zh: 质量和转动惯量取 ZL 型的最大值；ZLD 型略重。
  - {en: The handbook compiled this table from a maker's catalogue., zh: 手册中该表据生产厂样本编制。}
errata:
  - field: bores
    status: corrected
    printed: {ZL1: 12 14 16 18 19 20 22 24 25 28 28, ZL2: 16 18 19 20 22 24 25 28 30 32 25 28 30}
    evidence:
      en: The column mixes ZL and ZLD. ZL1 has no mass above 24 mm; LZ1, LZ2 and the toothed halves of ZLZ1 and ZLZ2 end at 24 and 32
        mm.
      zh: 该列混有 ZL 和 ZLD。ZL1 在 24 mm 以上无质量数据；LZ1、LZ2 及 ZLZ1、ZLZ2 的 d2 分别止于 24 和 32 mm。
  - field: bores
    status: corrected
    printed: {ZL6: 60 63 65 70 71 75 80 85 90}
    evidence: {en: 'ZLL5, of the same torque, and LZ6 both list 95 mm.', zh: 转矩相同的 ZLL5 及 LZ6 均列有 95 mm。}
  - field: bores
    status: corrected
    printed: {ZL13: 150 160 170 180 190 200 220, ZL16: 220 240 250 260 280 300 320}
    evidence:
      en: Four masses are printed for three bore-length steps. LZ and ZLZ both list the fourth step, 240 and 340 mm.
      zh: 三档轴孔长度却印有四个质量值。LZ 和 ZLZ 均列有第四档，即 240 和 340 mm。
  - field: bore_max
    status: lost
    sizes: [ZL14, ZL15]
    evidence:
      en: The last bore may have dropped out, as in the sizes either side; LZ14 and LZ15 go one step further.
      zh: 与相邻规格一样，末行轴孔可能缺失；LZ14、LZ15 各多一档。
