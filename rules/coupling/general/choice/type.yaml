# The user may ask for one type of coupling, by this input or by naming the component `gear coupling`.

- this_file:
    source: {ref: zhang2000, at: table 1-3}

- id: coupling_type
  input: choice
  ask: false
  title: {en: Type of coupling, zh: 联轴器类型}
  question: {en: "Which type of coupling is wanted?", zh: 需要哪一类联轴器？}
  definition:
    en: Only this type is then offered. Leave it out to compare them all.
    zh: 填写后只在该类型中选用；不填则比较所有类型。
  typical: elastic
  choices:
    flexible: {en: any flexible coupling, zh: 各种挠性联轴器}
    elastic: {en: any with an elastic element, zh: 各种有弹性元件的联轴器}
    rigid: {en: rigid, zh: 刚性}
    gear: {en: gear, zh: 齿式}
    grid: {en: grid, zh: 蛇形弹簧}
    disc: {en: disc pack, zh: 膜片}
    jaw: {en: jaw, zh: 梅花形}
    pin: {en: pin, zh: 柱销}
    pin_bush: {en: pin and bush, zh: 弹性套柱销}
    nylon_pin: {en: nylon pin, zh: 弹性柱销, aliases: [尼龙柱销]}
    pin_gear: {en: pin gear, zh: 弹性柱销齿式}
    tyre: {en: tyre, zh: 轮胎式}
    chain: {en: chain, zh: 链条}
    universal: {en: universal joint, zh: 万向}

- id: is_of_wanted_type
  title: {en: It is of the type asked for, zh: 属于所要求的类型}
  by: coupling_type
  table:
    flexible: {formula: series.flexibility != 'rigid'}
    elastic: {formula: "series.flexibility in ['elastomer', 'metal_elastic']"}
    rigid: {formula: series.flexibility == 'rigid'}
    gear: {formula: series.family == 'gear'}
    grid: {formula: series.family == 'grid'}
    disc: {formula: series.family == 'diaphragm'}
    jaw: {formula: series.family == 'jaw'}
    pin: {formula: "series.family in ['pin_bush', 'nylon_pin', 'pin_gear']"}
    pin_bush: {formula: series.family == 'pin_bush'}
    nylon_pin: {formula: series.family == 'nylon_pin'}
    pin_gear: {formula: series.family == 'pin_gear'}
    tyre: {formula: series.family == 'tyre'}
    chain: {formula: series.family == 'chain'}
    universal: {formula: series.family == 'universal'}

- id: of_another_type
  title: {en: It is not of the type asked for, zh: 不属于所要求的类型}
  when: given(coupling_type)
  only_when: is_of_wanted_type
