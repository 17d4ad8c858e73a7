# The kinds that a shortlist tells apart, each with what is gained and given up by choosing it.

- this_file:
    source: {ref: policy, at: {en: "this project's judgement of each way of holding", zh: "本项目对各种逆止方式的判断"}}

- id: contact_sprag
  title: {en: Contact sprag, zh: 接触式楔块}
  for: series.family == 'contact_sprag'
  trade_off:
    en: high cost; needs grease, and the sprags rub; holds on the slow shaft with little run-back
    zh: 成本高；需润滑脂，楔块有磨损；装在低速轴上，倒转量小

- id: lift_off_sprag
  title: {en: Lift-off sprag, zh: 非接触式楔块}
  for: series.family == 'lift_off_sprag'
  trade_off:
    en: medium cost; no wear at speed; small, on a fast shaft, so it holds through the gears
    zh: 成本中等；运转时无磨损；装在高速轴上，尺寸小，逆止力矩经齿轮传递

- id: bearing_sprag
  title: {en: Sprag with its own bearings, zh: 带轴承的楔块式}
  for: series.family == 'bearing_sprag'
  trade_off:
    en: medium cost; needs lubricant, and the sprags rub; centres itself; its outer ring is bolted to the frame
    zh: 成本中等；需润滑，楔块有磨损；自行对中；外环须固定在机架上

- id: roller
  title: {en: Roller, zh: 滚柱式}
  for: series.family == 'roller'
  trade_off:
    en: medium cost; needs lubricant and careful centring; little run-back; heavy
    zh: 成本中等；需润滑，对中要求高；倒转量小；质量大

- id: belt_strap
  title: {en: Belt strap, zh: 带式}
  for: series.family == 'belt_strap'
  trade_off:
    en: lowest cost; the strap wears; the belt runs back before it holds; for light conveyors
    zh: 成本最低；逆止带会磨损；输送带倒转一段后才被止住；用于轻型输送机
