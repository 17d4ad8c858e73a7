name: {en: Adjustable thruster drum brake YWZ5 or YWZE, zh: YWZ5、YWZE 电力液压块式制动器}
maker: {en: ZPMC Fengcheng, zh: 振华丰城}
standard: JB/T 6406.2-1992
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
common:
  temperature_min: -25
  temperature_max: 50
  humidity_max: 90
  max_operations_per_hour: 1200
  altitude_max: 2000
cited:
  wrap_angle: {ref: zhang2000, at: table 3-9}
notes:
  - en: This is one maker's table. Its mounting follows the withdrawn GB 6333-86, and its technical conditions JB/T 6406.2-1992.
    zh: 此表为一家制造厂的数据。安装尺寸按已废止的 GB 6333-86，技术条件按 JB/T 6406.2-1992。
  - en: YWZ5-200/30 has 280 N·m here and 315 in the series YWZ5. The shoes are narrower too, and the operating rate is lower.
    zh: YWZ5-200/30 在此表中为 280 N·m，在 YWZ5 系列中为 315 N·m；此表的瓦宽和操作频率也较小。
  - en: Sizes /22, /125, /200 and /300 have the thrust of E23, E121, E201 and E301, and answer to those too. YWZ5-200/22 has 200 N·m, where the earlier 200/23 has 224.
    zh: /22、/125、/200、/300 各规格的推力分别与 E23、E121、E201、E301 相同，也可按后者书写。YWZ5-200/22 为 200 N·m，而较早的 200/23 为 224 N·m。
  - en: YWZ5 has a YTD thruster and YWZE an Ed one, with the same ratings. The handbook offers both in place of YWZ3.
    zh: YWZ5 配 YTD 推动器，YWZE 配 Ed 推动器，额定值相同。手册称二者可代替 YWZ3。
  - en: The torque is adjustable. The maker asks that a brake be set to between 0.7 and 1 times its rated torque, which is read as the torque that it was ordered for.
    zh: 制动转矩可调。制造厂要求在额定值的 0.7～1 倍范围内使用，此处的额定值按订货转矩理解。
  - en: The supply is 380 V, 50 Hz. The operating rate is for a duty factor of 60 %. No thermal rating is printed.
    zh: 电源为 380 V、50 Hz。操作频率对应 60% 的负载持续率。未给出热容量。
  - en: The wrap angle is not printed. It is that of the JB/T 7021-93 lining of the same drum and width; the 710 mm drum has no such lining.
    zh: 原表未给出包角，取制动轮直径和宽度相同的 JB/T 7021-93 衬垫的数值；710 mm 制动轮没有与之相同的衬垫。
  - en: The drawing is lost. Dimensions b and h1 are read as shoe width and centre height; b equals the shoe width of JB/T 6406-92 on every drum but 710 mm.
    zh: 图已缺失，尺寸 b、h1 按瓦宽和中心高理解；除 710 mm 制动轮外，b 均等于 JB/T 6406-92 的瓦宽。
