name: {en: Elastic pin and bush coupling with brake drum, zh: 带制动轮弹性套柱销联轴器}
standard: GB/T 4323-2002
edition: 2002
revised:
  edition: 2017
  note:
    en: Its foreword reports major changes to the tables.
    zh: 其前言称参数表有较大改动。
source:
  ref: electronic-handbook
  at: {en: 'GB/T 4323-2002, type LTZ', zh: GB/T 4323-2002，LTZ 型}
status: secondary
added_later: true
traits:
  family: pin_bush
  flexibility: elastomer
  elastomers: [natural_rubber, other_rubber]
  overload_ratio: 2
  form: brake_drum
common: {temperature_min: -20, temperature_max: 70}
cited:
  radial_limit: {ref: zhang2000, at: 'table 1-93, note 3'}
  angular_limit: {ref: zhang2000, at: 'table 1-93, note 3'}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: The outer diameter is that of the drum.
    zh: 外径取制动轮直径。
  - en: 'The sizes are numbered after LT, not after TLL: LTZ5 takes the place of TLL1.'
    zh: 规格号与 LT 一致，而与 TLL 不同：LTZ5 对应 TLL1。
  - en: The element material and the overload ratio of 2 are those of TLL, not confirmed for this edition.
    zh: 弹性元件材料和短时过载 2 倍沿用 TLL，未经本版证实。
  - en: Mass is for unbored hubs. The hub length is the recommended one; other lengths can be ordered.
    zh: 质量按未加工轴孔的半联轴器计。轮毂长度为推荐值，也可订其他长度。
errata:
  - field: [radial_limit, angular_limit]
    status: secondary
    sizes: all
    evidence:
      en: The copy gives no offsets. These are those held for the LT size of the same number, which has the same bushes.
      zh: 转引资料未给出补偿量，沿用弹性套相同的同号 LT 规格的数值。
  - field: drum_width
    status: lost
    printed: {LTZ9: 168}
    evidence:
      en: The other two 315 mm drums are 132 mm wide, and 168 belongs to the next size.
      zh: 另两个 315 mm 制动轮宽 132 mm；168 属于下一规格。
  - field: hub_gap
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meaning of s is inferred from the letter.
      zh: 转引资料的图已缺失，s 的含义系按字母推断。
