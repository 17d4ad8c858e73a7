name:
  en: Crowned gear coupling, narrow (2001 edition)
  zh: GⅡCL 型鼓形齿式联轴器（2001 年版）
standard: JB/T 8854.2-2001
edition: 2001
source: {ref: electronic-handbook, at: {en: 'JB/T 8854.2-2001, rating table', zh: JB/T 8854.2-2001，基本参数表}}
status: secondary
traits:
  family: gear
  flexibility: sliding
  lubricated: true
  own_method: gear
  torque_derated_by_angle: true
  vertical_shaft: unsuited
common:
  angular_limit: 1.5
cited:
  radial_limit: {ref: zhang2000, at: table 1-12}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard. The speeds are for steel hubs.
    zh: 数据转引自二手资料，未与标准核对。转速为钢制件的数值。
  - en: 'The sizes keep the names of the 1999 edition and are rated about 12% higher: GIICL2 is 710 N·m here and 630 there.'
    zh: 规格名称与 1999 年版相同，额定转矩高约 12%：GⅡCL2 在此为 710 N·m，1999 年版为 630。
  - en: The sizing method is carried over from the 1999 edition.
    zh: 选型方法沿用 1999 年版。
  - en: The angular limit is that of one tooth mesh; the two meshes together take twice as much.
    zh: 角向补偿量为单侧啮合的值，两侧合计为其两倍。
  - en: Mass and inertia include the shaft ends and depend on the bore; the greatest of each is listed.
    zh: 质量和转动惯量包括轴伸在内，随轴孔而变，表中均取最大值。
errata:
  - field: mass
    status: corrected
    printed: {GIICL1: 5.1}
    evidence:
      en: One bore row is printed with 5.1 kg, and the others with 3 to 3.6 kg. The 1999 edition has 3.5 kg.
      zh: 有一行轴孔印作 5.1 kg，其余各行为 3～3.6 kg；1999 年版为 3.5 kg。
  - field: outer_diameter
    status: corrected
    printed: {GIICL11: 352}
    evidence:
      en: Two digits are swapped. The JLBH catalogue has 325 mm, and so has GCLD9.
      zh: 两位数字颠倒。JLBH 样本和 GCLD9 均为 325 mm。
  - field: radial_limit
    status: secondary
    sizes: all
    evidence:
      en: Taken from the 1999 edition, whose sizes have the same speeds and nearly the same bores.
      zh: 沿用 1999 年版；两版各规格转速相同，轴孔基本相同。
  - field: hub_diameter
    status: secondary
    sizes: all
    evidence:
      en: Column D2 is taken as the hub, since it lies between the largest bore and the sleeve. The JLBH catalogue has 72 mm for GIICL3.
      zh: D2 介于最大轴孔与内齿圈之间，故视为轮毂外径。JLBH 样本中 GⅡCL3 为 72 mm。
