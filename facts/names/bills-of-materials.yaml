# Words of lists that give each machine a row, and each of its components a row below it.
names_of: part
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
cues:
  # A name that ends in one of these is of a piece that neither drives nor is judged, and begins no other machine.
  accessory: [guard, guards, cover, base, baseplate, base plate, bedplate, frame, skid, bracket, support, housing, casing, pulley, drum, idler, idlers,
    bearings, seals, bolts, shaft, disc, lining, linings, pad, pads, shoe, shoes, thruster, switch, sensor, starter, panel, cable, valve, scraper,
    take-up, chute, belting, key, kit, 罩, 底座, 机座, 机架, 支架, 底板, 座, 壳, 壳体, 滚筒, 卷筒, 托辊组, 胶带, 输送带, 制动轮, 制动盘, 闸瓦, 推动器,
    开关, 传感器, 柜, 控制箱, 电缆, 阀, 清扫器, 拉紧, 张紧, 溜槽, 漏斗, 导料槽, 轴, 键]
  # A name of these words alone is of a drive unit, whose components are those of the machine above it.
  assembly: [drive, drive unit, drive train, drivetrain, drive station, head drive, tail drive, assembly, assy, left, right, LH, RH,
    驱动装置, 传动装置, 驱动单元, 驱动站, 驱动部, 传动部分, 传动系统, 驱动系统, 总成, 组件, 装置, 头部, 尾部, 左侧, 右侧]
  # A motor so named is not taken for the machine's own, even if it is the only one listed.
  auxiliary: [auxiliary, aux, lube, lubrication, oil pump, cooling fan, inching, barring, pony, take-up, thruster, 辅助, 辅传, 油泵, 油站, 润滑, 冷却风扇,
    冷却风机, 盘车, 慢驱, 慢速驱动, 拉紧, 张紧, 推动器]
  # What follows one of these is not the thing named: `motor for pump P-1`.
  belonging: [for, of, with, c/w, incl, including, between, motor driven, motor-driven, motor pump]
  # Beside these and `other_drive`, a part's speed does not follow from the motor and the reducer.
  further_stage: [open gear, open gears, open gearing, girth gear, pinion, gear set, gear pair, sprocket, sprockets, roller chain, drive chain, sheave,
    sheaves, drive belt, drive belts, motor pulley, variator, 开式齿轮, 大齿轮, 小齿轮, 齿轮副, 大齿圈, 链轮, 滚子链, 皮带轮, 带轮, 变速器, 增速]
  # Headings
  parent: [parent, superior, superord, belongs to, next higher, part of, 上级, 父, 所属设备, 所属主机]
  level: [level, lvl, lev, indent, depth, 层级, 层次, 级别, 级次, 阶层]
  count: [qty, quantity, nos, no. off, 数量, 台数, 件数, 用量]
