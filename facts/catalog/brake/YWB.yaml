name: {en: Adjustable thruster drum brake YW or YWB, zh: YW、YWB 电力液压块式制动器}
maker: {en: ZPMC Fengcheng, zh: 振华丰城}
standard: JB/T 6406.1-1992
edition: 1992
source: {ref: electronic-handbook, at: {en: table of the YW and YWZ5 brakes, zh: YW、YWZ5 系列制动器参数表}}
status: secondary
added_later: true
traits:
  family: drum
  actuation: thruster
  supply: [ac]
  normally_closed: true
  explosive_atmosphere: excluded
  corrosive_atmosphere: excluded
  torque_in_order: true
common:
  temperature_min: -25
  temperature_max: 50
  humidity_max: 90
  max_operations_per_hour: 1200
  altitude_max: 2000
cited:
  wrap_angle: {ref: zhang2000, at: table 3-9}
written_as:
  - "{size.mark}-{marked_torque}"
notes:
  - en: This is one maker's table, not the standard's, and not the edition of 2006. It rates all sizes but YW710-2000 above the series YW.
    zh: 此表为一家制造厂的数据，不是标准本身，也不是 2006 年版。除 YW710-2000 外，各规格的转矩均高于 YW 系列。
  - en: YWB has an Ed thruster and YW a YTD one, with the same ratings. In the marking example, YWB315-500-560, the last number is read as the torque.
    zh: YWB 配 Ed 推动器，YW 配 YTD 推动器，额定值相同。标记示例 YWB315-500-560 的末段按制动转矩理解。
  - en: The torque is adjustable. The maker asks that a brake be set to between 0.7 and 1 times its rated torque, which is read as the torque that it was ordered for.
    zh: 制动转矩可调。制造厂要求在额定值的 0.7～1 倍范围内使用，此处的额定值按订货转矩理解。
  - en: The supply is 380 V, 50 Hz. The operating rate is for a duty factor of 60 %. No thermal rating is printed.
    zh: 电源为 380 V、50 Hz。操作频率对应 60% 的负载持续率。未给出热容量。
  - en: The wrap angle is not printed. It is that of the JB/T 7021-93 lining of the same drum and width; the 710 mm drum has no such lining.
    zh: 原表未给出包角，取制动轮直径和宽度相同的 JB/T 7021-93 衬垫的数值；710 mm 制动轮没有与之相同的衬垫。
  - en: The drawing is lost. Dimensions b and h1 are read as shoe width and centre height; b equals the shoe width of JB/T 6406-92 on every drum but 710 mm.
    zh: 图已缺失，尺寸 b、h1 按瓦宽和中心高理解；除 710 mm 制动轮外，b 均等于 JB/T 6406-92 的瓦宽。
