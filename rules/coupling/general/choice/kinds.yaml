# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.
# The handbook prints no prices: the cost classes, and a quality on which it is silent, are this project's judgement.

- this_file:
    source: {ref: zhang2000, at: {en: "table 1-3; the cost class, and what the table leaves unsaid, are policy", zh: 表 1-3；成本档次及表中未述及之处为本项目的判断}}

- id: pin_bush
  title: {en: Pin and bush, zh: 弹性套柱销}
  for: series.family == 'pin_bush'
  trade_off:
    en: low cost; no lubricant, bushes wear; some damping; little misalignment
    zh: 成本低；免润滑，弹性套易磨损；有一定减振能力；补偿量小

- id: nylon_pin
  title: {en: Nylon pin, zh: 弹性柱销}
  for: series.family == 'nylon_pin'
  trade_off:
    en: low cost; no lubricant, easy pin change; little damping; little misalignment
    zh: 成本低；免润滑，柱销更换方便；缓冲差；补偿量小

- id: pin_gear
  title: {en: Pin gear, zh: 弹性柱销齿式}
  for: series.family == 'pin_gear'
  trade_off:
    en: medium cost; no lubricant, easy pin change; some damping; little misalignment; high torque
    zh: 成本中等；免润滑，柱销更换方便；有一定缓冲能力；补偿量较小；转矩大

- id: jaw
  title: {en: Jaw, zh: 梅花形}
  for: series.family == 'jaw'
  trade_off:
    en: low cost; no lubricant, one spider to replace; good damping; moderate misalignment
    zh: 成本低；免润滑，只需更换弹性体；减振较好；补偿量中等

- id: tyre
  title: {en: Tyre, zh: 轮胎式}
  for: series.family == 'tyre'
  trade_off:
    en: medium cost; no lubricant; high damping; large misalignment; bulky, and pulls on the shafts
    zh: 成本中等；免润滑；减振能力强；补偿量大；外径大，有附加轴向力

- id: gear
  title: {en: Gear, zh: 齿式}
  for: series.family == 'gear'
  trade_off:
    en: high cost in steel, which needs lubricant; no damping; large misalignment; most torque for its size
    zh: 钢制者成本高且需润滑；不能减振；补偿量大；同尺寸下转矩最大

- id: grid
  title: {en: Grid, zh: 蛇形弹簧}
  for: series.family == 'grid'
  trade_off:
    en: high cost; needs grease; some damping; moderate misalignment; compact, and stands heat
    zh: 成本高；需润滑脂；有一定减振能力；补偿量中等；尺寸小，受温度影响小

- id: disc
  title: {en: Disc pack, zh: 膜片}
  for: series.family == 'diaphragm'
  trade_off:
    en: high cost; no lubricant or wearing part; no damping; little misalignment for each pack; runs fast
    zh: 成本高；免润滑，无易损件；不能减振；单组膜片补偿量小；适于高速

- id: chain
  title: {en: Chain, zh: 链条}
  for: series.family == 'chain'
  trade_off:
    en: low cost; needs lubricant, quickly changed; no damping, and play on reversal; moderate misalignment
    zh: 成本低；需润滑，更换快；不能减振，反转有空行程；补偿量中等

- id: slider
  title: {en: Slider, zh: 滑块}
  for: series.family == 'slider'
  trade_off:
    en: low cost; the slider wears; little damping; little misalignment; for low speed and torque
    zh: 成本低；滑块易磨损；减振能力小；补偿量小；用于低速、小转矩

- id: rubber_block
  title: {en: Rubber block or core, zh: 弹性块、芯型}
  for: series.family in ['h_block', 'core', 'saddle_block']
  trade_off:
    en: medium cost; no lubricant, rubber to replace; good damping; moderate misalignment
    zh: 成本中等；免润滑，需更换橡胶件；减振较好；补偿量中等

- id: radial_pin
  title: {en: Radial pin, zh: 径向弹性柱销}
  for: series.family == 'radial_pin'
  trade_off:
    en: medium cost; no lubricant, pins to replace; some damping; moderate misalignment
    zh: 成本中等；免润滑，需更换柱销；有一定减振能力；补偿量中等

- id: soft_rubber
  title: {en: Highly flexible rubber, zh: 高弹性橡胶}
  for: series.family in ['polygon_ring', 'rubber_ring', 'rubber_cup']
  trade_off:
    en: medium to high cost; no lubricant, but the rubber ages; high damping; large misalignment
    zh: 成本中等至高；免润滑，橡胶会老化；减振能力强；补偿量大

- id: steel_spring
  title: {en: Leaf or sleeve spring, zh: 簧片、套筒弹簧}
  for: series.family in ['leaf_spring', 'sleeve_spring']
  trade_off:
    en: high cost; needs oil; high damping of torsional vibration; little misalignment
    zh: 成本高；需润滑油；扭振阻尼大；补偿量小

- id: flexible_link
  title: {en: Flexible link, zh: 挠性杆}
  for: series.family == 'flexible_link'
  trade_off:
    en: high cost; no lubricant; no damping; takes angular and axial offset, not radial
    zh: 成本高；免润滑；不能减振；可补偿角向和轴向位移，不能补偿径向位移

- id: universal
  title: {en: Universal joint, zh: 万向}
  for: series.family == 'universal'
  trade_off:
    en: high cost; needs grease; no damping; for shafts at a large or changing angle
    zh: 成本高；需润滑脂；不能减振；用于夹角大或夹角变化的两轴

- id: parallel_link
  title: {en: Parallel link, zh: 平行轴}
  for: series.family == 'parallel_link'
  trade_off:
    en: high cost; bearings to grease; no damping; for parallel shafts far out of line
    zh: 成本高；轴承需润滑；不能减振；用于轴线偏距大的平行轴

- id: barrel
  title: {en: Barrel, zh: 卷筒用球面滚子}
  for: series.family == 'barrel'
  trade_off:
    en: high cost; needs grease; no damping; takes an angle, and carries the radial load of a rope drum
    zh: 成本高；需润滑脂；不能减振；可补偿角位移，并承受卷筒的径向载荷

- id: flange
  title: {en: Rigid flange, zh: 凸缘}
  for: series.family == 'flange'
  trade_off:
    en: low cost; no upkeep; no damping; no misalignment at all
    zh: 成本低；免维护；不能减振；不能补偿两轴相对位移

- id: sleeve
  title: {en: Rigid sleeve or clamp, zh: 套筒、夹壳}
  for: series.family in ['sleeve', 'clamp']
  trade_off:
    en: lowest cost; no upkeep; no damping; no misalignment at all; slim, for equal shafts at low speed
    zh: 成本最低；免维护；不能减振；不能补偿两轴相对位移；外径小，用于低速等径轴
