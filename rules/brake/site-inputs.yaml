# The surroundings, and the drum, disc or shaft that is already chosen.

- id: humidity
  input: shared
  from: 5
  topic: surroundings
  question: {en: "What is the highest relative humidity?", zh: 最大相对湿度是多少？}
  aliases: [环境湿度]

- id: altitude
  input: number
  unit: m
  from: -2000
  up_to: 9000
  topic: surroundings
  must_check: true
  title: {en: Altitude, zh: 海拔}
  question: {en: "How high above sea level is the site?", zh: 安装地点的海拔是多少？}
  definition:
    en: Thin air cools coils and motors less well.
    zh: 海拔高时空气稀薄，线圈和电动机的散热变差。
  typical: 500
  aliases: [海拔高度, elevation, site altitude]

- id: explosive_atmosphere
  input: shared
  topic: surroundings
  title: {en: Explosive atmosphere, zh: 爆炸危险}
  question: {en: "Will it work in an explosive atmosphere?", zh: 工作场所是否有爆炸危险？}
  aliases: [explosive]

- id: corrosive_atmosphere
  input: shared
  topic: surroundings
  must_check: true
  title: {en: Corrosive gas or conductive dust, zh: 腐蚀性气体或导电尘埃}
  question: {en: "Will it work in corrosive gas or conductive dust?", zh: 工作场所是否有腐蚀性气体或导电尘埃？}
  aliases: [防腐]

- id: installation
  topic: true
  title: {en: "A given kind of brake, drum or disc, little room, or a tilt", zh: 指定制动器类型或轮盘直径、空间受限或倾斜安装}

- id: brake_type
  input: choice
  topic: installation
  title: {en: Kind of brake, zh: 制动器类型}
  question: {en: "Which kind of brake is wanted?", zh: 需要哪一类制动器？}
  definition:
    en: Only this kind is then offered. Leave it out to compare them all.
    zh: 填写后只在该类型中选用；不填则比较所有类型。
  typical: drum
  sketch: brake_wheels
  aliases: [制动器型式, kind, 制动器形式, 制动器种类]
  choices:
    drum: {en: drum, zh: 块式, aliases: [shoe, drum brake, shoe brake, block, 鼓式, 瓦块式, 块式制动器, 鼓式制动器, 闸瓦式, 轮式]}
    disc: {en: disc, zh: 盘式, aliases: [disk, disc brake, disk brake, caliper, 盘式制动器, 钳盘式, 碟式]}
    magnetic_powder: {en: magnetic powder, zh: 磁粉, aliases: [powder, powder brake, magnetic particle, 磁粉式, 磁粉制动器]}

- id: drum_diameter
  input: shared
  topic: installation
  must_check: true
  question: {en: "If the brake drum is already chosen, what is its diameter?", zh: 若制动轮已定，其直径是多少？}
  aliases: [drum size, drum dia, brake wheel diameter, 制动轮外径, 制动轮径, 制动鼓直径]

- id: disc_diameter
  input: shared
  topic: installation
  must_check: true
  question: {en: "If the brake disc is already chosen, what is its diameter?", zh: 若制动盘已定，其直径是多少？}
  aliases: [disc size, disc dia, brake disk diameter, 制动盘外径, 制动盘径, 刹车盘直径]

- id: shaft
  input: shared
  topic: installation
  question: {en: "What is the diameter of the brake's shaft?", zh: 制动轴的直径是多少？}
  aliases: [制动轴直径]

- id: tight_space
  input: flag
  default: false
  topic: installation
  title: {en: Little room, zh: 空间受限}
  question: {en: "Is room for the brake scarce?", zh: 安装空间是否受限？}
  definition:
    en: Yes to rank compact brakes higher.
    zh: 选“是”则优先推荐结构紧凑的制动器。
  typical: false
  aliases: [compact, 结构紧凑]

- id: tilt
  input: number
  unit: °
  from: 0
  up_to: 180
  topic: installation
  must_check: true
  title: {en: Tilt, zh: 倾斜度}
  question: {en: "How far from level is the brake's base?", zh: 制动器底座偏离水平多少度？}
  definition:
    en: The angle between the mounting face and the horizontal.
    zh: 安装底面与水平面的夹角。
  typical: {value: 0, en: on a level frame, zh: 水平机架}
  sketch: tilted_base
  aliases: [安装倾角]

- id: fail_safe
  input: flag
  topic: installation
  must_check: true
  title: {en: Braking when the power fails, zh: 断电时须制动}
  question: {en: "Must it brake when the power fails?", zh: 断电时是否必须制动？}
  definition:
    en: Yes if springs must close the brake whenever its supply is lost.
    zh: 失电时须由弹簧自动上闸，则选“是”。
  typical: true
  note:
    en: A hoist always must. Other duties are taken to, except tensioning.
    zh: 起升机构一律必须；其他用途除张力控制外，默认也必须。
  aliases: [断电制动, spring applied, 失电制动, 失效保护]

- id: normally_closed
  input: flag
  audit_only: true
  title: {en: Normally closed, zh: 常闭式}
  question: {en: "Does this brake close by a spring or weight when the power is off?", zh: 该制动器是否在断电时靠弹簧或重力紧闸？}
  note:
    en: A brake outside the catalogue needs it.
    zh: 目录之外的制动器需要此项。
  aliases: [常闭]
