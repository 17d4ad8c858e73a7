# The length of each bore: as stated, or as the size prints it, or else the standard length for its shaft and form.

- this_file:
    source: {ref: gbt3852-1997, at: {en: "Zhang 2000, section 4, marking", zh: 张展 2000，第 4 节，标记}}
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: <end>_standard_length
  title: {en: Standard length of the <end> bore, zh: <end>标准轴孔长度}
  source: {ref: gbt3852-1997, at: "Zhang 2000, tables 1-16 and 1-17"}
  note:
    en: The rows below 30 mm are damaged in table 1-16, and are read from the series tables 1-19 and 1-93, which repeat them.
    zh: 表 1-16 中 30 mm 以下各行已损坏，数值取自重复列出这些长度的表 1-19 和表 1-93。
  unit: mm
  cases:
    # Long cylindrical bores.
    - when: <end>_bore_type == 'Y'
      by: <end>_shaft
      bands:
        - {from: 10, up_to: 11, value: 25}
        - {up_to: 14, value: 32}
        - {up_to: 19, value: 42}
        - {up_to: 24, value: 52}
        - {up_to: 28, value: 62}
        - {up_to: 38, value: 82}
        - {up_to: 56, value: 112}
        - {up_to: 75, value: 142}
        - {up_to: 95, value: 172}
        - {up_to: 125, value: 212}
        - {up_to: 150, value: 252}
        - {up_to: 180, value: 302}
        - {up_to: 220, value: 352}
        - {up_to: 260, value: 410}
        - {up_to: 320, value: 470}
        - {up_to: 380, value: 550}
        - {up_to: 500, value: 650}
        - {up_to: 630, value: 800}
    # The smallest tapered bores.
    - when: <end>_bore_type in ['Z', 'Z1'] and <end>_shaft <= 14 [mm]
      by: <end>_shaft
      bands:
        - {from: 10, up_to: 11, value: 17}
        - {up_to: 14, value: 20}
    # Short cylindrical bores, and the other tapered ones.
    - by: <end>_shaft
      bands:
        - {from: 10, up_to: 11, value: 22}
        - {up_to: 14, value: 27}
        - {up_to: 19, value: 30}
        - {up_to: 24, value: 38}
        - {up_to: 28, value: 44}
        - {up_to: 38, value: 60}
        - {up_to: 56, value: 84}
        - {up_to: 75, value: 107}
        - {up_to: 95, value: 132}
        - {up_to: 125, value: 167}
        - {up_to: 150, value: 202}
        - {up_to: 180, value: 242}
        - {up_to: 220, value: 282}
        - {up_to: 260, value: 330}
        - {up_to: 320, value: 380}
        - {up_to: 380, value: 450}
        - {up_to: 500, value: 540}
        - {up_to: 630, value: 680}
        - {up_to: 750, value: 780}

- id: <end>_ordered_length
  title: {en: Ordered length of the <end> bore, zh: <end>订货轴孔长度}
  unit: mm
  formula: first(<end>_bore_length, size.bore_length, <end>_standard_length)

- id: <end>_odd_length
  title:
    en: "The <end> bore is {<end>_bore_length} mm long, far from the usual {<end>_usual_length} mm; confirm the hub, and check its key."
    zh: "<end>轴孔长 {<end>_bore_length} mm，与通常的 {<end>_usual_length} mm 相差较大；请确认半联轴器并校核键的强度。"
  source: {ref: policy, at: {en: the short and long bores of one diameter differ by less than this, zh: 同一直径的长、短轴孔之差小于此范围}}
  when: given(<end>_bore_length)
  warn: not (0.6 * <end>_usual_length <= <end>_bore_length <= 1.7 * <end>_usual_length)

- id: <end>_usual_length
  title: {en: Usual length of the <end> bore, zh: <end>轴孔的通常长度}
  unit: mm
  formula: first(size.bore_length, <end>_standard_length)
