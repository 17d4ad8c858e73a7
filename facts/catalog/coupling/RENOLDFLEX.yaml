name: {en: Renold Renoldflex disc coupling with one pack, zh: 雷诺德 Renoldflex 单组膜片联轴器}
maker: {en: Renold, zh: 雷诺德}
pattern: renoldflex
source: {ref: renold, at: {en: Renoldflex table, zh: Renoldflex 参数表}}
status: secondary
added_later: true
traits:
  family: diaphragm
  flexibility: metal_elastic
  own_method: renoldflex
  overload_ratio: 1.75
  axial_limit_unsigned: true
notes:
  - en: The offsets, inertia and stiffness are those of one pack. The form with two packs and a spacer is not held.
    zh: 补偿量、转动惯量和刚度均为单组膜片的数值；带中间段的双组膜片型式未收录。
  - en: It rests on one source, in which its dimensions and masses were not seen. The stiffness is taken as static.
    zh: 数据只有一个来源，其中未见外形尺寸和质量。刚度按静刚度处理。
errata:
  - field: temperature_max
    status: lost
    sizes: all
    evidence:
      en: The temperature factor f3 is 1 up to 160 °C, and its chart above that is lost.
      zh: 温度系数 f3 在 160 °C 及以下为 1，更高温度下的线图已缺失。
