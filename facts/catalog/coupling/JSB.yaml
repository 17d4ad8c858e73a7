name:
  en: Serpentine spring (grid) coupling, high-speed form
  zh: JSB 型蛇形弹簧联轴器（较高转速）
standard: JB/T 8869-2000
edition: 2000
source:
  ref: electronic-handbook
  at: {en: 'JB/T 8869-2000, type JSB', zh: JB/T 8869-2000，JSB 型}
status: secondary
added_later: true
traits:
  family: grid
  flexibility: metal_elastic
  lubricated: true
  own_method: js
common: {temperature_min: -30, temperature_max: 150}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: 'The 1999 edition has the same size names with other ratings: JSB3 carries 224 N·m here and 560 N·m there. State the edition in an
      order.'
    zh: 1999 年版型号相同而额定值不同：JSB3 在本版为 224 N·m，在旧版为 560 N·m。订货时须注明版本。
  - en: The copy gives one table of running offsets for JS and JSB. It gives no inertia.
    zh: 转引资料中 JS 与 JSB 共用一张运转补偿量表；未给出转动惯量。
  - en: The service factors are those of the 1999 edition.
    zh: 工况系数沿用 1999 年版。
errata:
  - field: hub_gap
    status: corrected
    printed: {JSB9: 6, JSB10: 6}
    evidence:
      en: The overall length less two hubs leaves 5 mm, as in JS.
      zh: 总长减去两个轮毂长度为 5 mm，与 JS 型相同。
  - field: [bore_length, hub_length]
    status: corrected
    printed: {JSB15: 216}
    evidence:
      en: The figure repeats that of JSB16. Every other size has the hubs of JS, and JS15 has 198 mm.
      zh: 该值重复了 JSB16 的数值。其余规格的轮毂均与 JS 型相同，JS15 为 198 mm。
  - field: length
    status: corrected
    printed: {JSB15: 438}
    evidence:
      en: The figure repeats that of JSB16. Every other size is as long as JS, and JS15 has 402 mm.
      zh: 该值重复了 JSB16 的数值。其余规格的总长均与 JS 型相同，JS15 为 402 mm。
exceptions:
  - rule: twin_speed
    sizes: [JSB1, JSB2, JSB3, JSB4, JSB5, JSB6, JSB7, JSB8, JSB9, JSB10, JSB11, JSB12, JSB13, JSB14, JSB15, JSB16]
    reason:
      en: This form is made for higher speeds than JS; the torque is shared.
      zh: 此型式的许用转速高于 JS 型，转矩则相同。
