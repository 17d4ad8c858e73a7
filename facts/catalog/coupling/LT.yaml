name: {en: Elastic pin and bush coupling, zh: 弹性套柱销联轴器}
standard: GB/T 4323-2002
edition: 2002
revised:
  edition: 2017
  note:
    en: Its foreword reports major changes to the tables. One program gives LT11 6300 N·m, probably from that edition, against 4000 in 2002.
    zh: 其前言称参数表有较大改动。有程序将 LT11 取为 6300 N·m，可能出自该版；2002 年版为 4000。
source: {ref: electronic-handbook, at: {en: LT table of GB/T 4323-2002, zh: GB/T 4323-2002 的 LT 型参数表}}
status: secondary
traits:
  family: pin_bush
  flexibility: elastomer
  elastomers: [natural_rubber, other_rubber]
  overload_ratio: 2
common: {temperature_min: -20, temperature_max: 70}
cited:
  radial_limit: {ref: zhang2000, at: "table 1-93, note 3"}
  angular_limit: {ref: zhang2000, at: "table 1-93, note 3"}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard. The standard was revised again in 2017;
      that edition is not bundled.
    zh: 数据转引自二手资料，未与标准核对。该标准 2017 年再次修订，新版未收录。
  - en: The element material and the other traits are those of the predecessor, TL. The copy gives no offset limits.
    zh: 弹性元件材料及其他特性沿用前身 TL。该资料未给出补偿量。
  - {en: Mass is for unbored hubs., zh: 质量按未加工轴孔的半联轴器计。}
  - en: The overload ratio of 2 is that of TL, not confirmed for this edition.
    zh: 短时过载 2 倍沿用 TL，未经本版证实。
  - en: LT11 is also quoted at 6300 N·m, with no edition stated; 4000 N·m is the lower figure and agrees with TL11.
    zh: LT11 另有 6300 N·m 的说法，版本不明；4000 N·m 为较小值，且与 TL11 一致。
  - en: 'The hub length is the recommended one. The gap is not from GB/T 4323: the copy takes it from a standard for heavy machinery.'
    zh: 轮毂长度为推荐值。间隙并非出自 GB/T 4323，转引资料取自重型机械标准。
errata:
  - field: [radial_limit, angular_limit]
    status: secondary
    sizes: all
    evidence:
      en: Those of the TL size of the same number, which has the same torque and speed. LT11 takes the 0.4 mm of TL10, as that of TL11 is in doubt.
      zh: 沿用同号 TL 规格的数值，二者转矩和转速相同。TL11 的径向值存疑，故 LT11 取 TL10 的 0.4 mm。
  - field: hub_gap
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meaning of s is inferred from the letter.
      zh: 转引资料的图已缺失，s 的含义系按字母推断。
