# What the makers' own methods and order codes ask for, beyond the usual duty.

- this_file:
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: hours_per_day
  input: number
  unit: h
  above: 0
  up_to: 24
  default: 24
  also_typed_as: [range, upper_bound]
  ask: false
  title: {en: Hours a day, zh: 每天工作小时数}
  question: {en: "How many hours a day does it run?", zh: 每天工作多少小时？}
  definition:
    en: The running time on a full working day. Some makers raise their factor with it.
    zh: 一个完整工作日内的运转时间；有些制造厂的系数随之增大。
  typical: {value: 16, en: for two shifts, zh: 两班制}
  aliases: [daily hours, hours per day, running hours a day, duty hours, 每天工作时间, 每日工作时间, 日工作小时数, 每天运行时间, 日运行小时数]

- id: hub_kind
  input: choice
  ask: false
  title: {en: Kind of hub, zh: 轮毂型式}
  question: {en: "Are the hubs plain bored, or for taper bushes?", zh: 轮毂是直孔的，还是配锥套的？}
  definition:
    en: A plain hub is bored to the shaft. A taper bush clamps on to it, and comes in stock bores.
    zh: 直孔轮毂按轴径加工；锥套则夹紧在轴上，孔径按现货规格选用。
  typical: B
  aliases: [hub type, hub style, 轮毂类型]
  choices:
    B: {en: plain bore (B), zh: 直孔（B 型）, aliases: [plain bore, plain, pilot bore, 直孔]}
    F: {en: taper bush from the face (F), zh: 锥套从内侧装入（F 型）, aliases: [taper bush, taper lock, 锥套]}
    H: {en: taper bush from the back (H), zh: 锥套从外侧装入（H 型）, aliases: [taper bush, taper lock, 锥套]}
    I: {en: small plain hub (I), zh: 直孔小轮毂（I 型）}
    II: {en: large plain hub (II), zh: 直孔大轮毂（II 型）}

- id: <end>_hub_kind
  input: choice
  default_from: hub_kind
  ask: false
  title: {en: Kind of <end> hub, zh: <end>轮毂型式}
  question: {en: "Is the <end> hub plain bored, or for a taper bush?", zh: <end>轮毂是直孔的，还是配锥套的？}
  definition:
    en: A plain hub is bored to the shaft. A taper bush clamps on to it, and comes in stock bores.
    zh: 直孔轮毂按轴径加工；锥套则夹紧在轴上，孔径按现货规格选用。
  typical: B
  aliases: [<end> hub type, <end>轮毂类型]
  choices:
    B: {en: plain bore (B), zh: 直孔（B 型）, aliases: [plain bore, plain, pilot bore, 直孔]}
    F: {en: taper bush from the face (F), zh: 锥套从内侧装入（F 型）, aliases: [taper bush, taper lock, 锥套]}
    H: {en: taper bush from the back (H), zh: 锥套从外侧装入（H 型）, aliases: [taper bush, taper lock, 锥套]}
    I: {en: small plain hub (I), zh: 直孔小轮毂（I 型）}
    II: {en: large plain hub (II), zh: 直孔大轮毂（II 型）}
