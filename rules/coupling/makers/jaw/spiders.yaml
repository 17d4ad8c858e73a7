# A curved jaw coupling has a row for each spider.

- this_file:
    source: {ref: policy, at: {en: spiders of like hardness are one grade across the makes, zh: 各厂硬度相近的弹性体归为同一等级}}

- id: curved_jaw
  trait: flag
  default: false
  title: {en: Of the curved jaw pattern, zh: 属于星形弹性联轴器}

- id: spider_grade
  field: text
  title: {en: Grade of the spider, zh: 星形弹性体的硬度等级}

- id: spider
  input: choice
  ask: false
  title: {en: Spider, zh: 弹性体硬度}
  question: {en: "Which spider does the curved jaw coupling have?", zh: 星形弹性联轴器用哪种硬度的弹性体？}
  definition:
    en: The Shore hardness of the elastic star. A harder one carries more torque and damps less.
    zh: 梅花形弹性体的邵氏硬度；越硬承载越大，减振越差。
  typical: 92A
  aliases: [spider hardness, spider grade, shore hardness, 星形弹性体, 梅花垫硬度, 弹性垫硬度]
  choices:
    92A:
      en: 92 or 94 Shore A
      zh: 邵氏 92A 或 94A
      aliases: ["92", 92ShA, 92 Shore A, 92 Shore, 94A, 94ShA, 94 Shore A, yellow, 黄色]
    98A:
      en: 95 to 98 Shore A
      zh: 邵氏 95A～98A
      aliases: ["98", 98ShA, 98 Shore A, 98 Shore, 95A, 95ShA, 95 Shore A, 96A, 96ShA, 96 Shore A, red, 红色]
    64D: {en: 64 Shore D, zh: 邵氏 64D, aliases: [64ShD]}
    72D: {en: 72 Shore D, zh: 邵氏 72D, aliases: [72ShD]}

- id: stated_spider
  covers: arrangement_fit
  title: {en: It has the stated spider, zh: 弹性体硬度与所填相符}
  for: series.family == 'jaw'
  when: given(spider) and (series.curved_jaw or given(size.spider_grade))
  require: size.spider_grade == spider

- id: spider_temperature
  reported_as: temperature
  covers: surroundings
  title: {en: The temperature is within the spider's range, zh: 温度在弹性体的许用范围内}
  source: {ref: policy, at: {en: a maker's own range prevails over the general limit for polyurethane, zh: 厂家自己的温度范围优先于聚氨酯的通用限值}}
  for: series.curved_jaw
  about: [temperature]
  when: given(size.temperature_min) and given(size.temperature_max)
  require: size.temperature_min <= temperature <= size.temperature_max

- id: for_drives_without_backlash
  title: {en: It is for servo drives and others that must have no backlash, zh: 用于伺服传动等不允许有回差的场合}
  source: {ref: ktr-manuals, at: KTR-N 45510}
  for: series.curved_jaw and series.backlash_free
  only_when: backlash_barred or may_be_a_feed_axis or (given(spider) and spider in ['64D', '72D'])

- id: softer_than_a_disc_pack
  title: {en: Its spider winds up more than a disc pack does, zh: 弹性体的扭转变形大于膜片}
  source: {ref: policy, at: {en: "of the couplings without backlash, the stiffest in torsion comes first", zh: 在无回差的联轴器中，扭转刚度最大者优先}}
  for: series.curved_jaw and series.backlash_free
  when: backlash_barred or may_be_a_feed_axis
  prefer: -3
