name: {en: Thomas XTSR52 disc coupling with a spacer, zh: Thomas XTSR52 带中间段膜片联轴器}
maker: {en: Rexnord, zh: 莱克斯诺}
pattern: thomas-xtsr
source: {ref: thomas, at: {en: XTSR52 table, zh: XTSR52 参数表}}
status: secondary
added_later: true
traits:
  family: diaphragm
  flexibility: metal_elastic
  form: spacer
  own_method: thomas
  overload_ratio: 2
  axial_limit_unsigned: true
notes:
  - en: The angle is that of one of its two packs. The spacer length is the distance between the shaft ends (DBSE).
    zh: 许用角位移为两组膜片中一组的数值。中间段长度指两轴端面间距（DBSE）。
  - en: Its service factors were not seen, so it takes the larger of those of Renoldflex and of JB/T 7511.
    zh: 未见其工况系数，故取 Renoldflex 与 JB/T 7511 两者中的较大值。
  - en: It rests on one transcription, which has no outer dimensions, radial offset or temperature range.
    zh: 数据只有一份转录件，其中没有外形尺寸、径向补偿量和温度范围。
