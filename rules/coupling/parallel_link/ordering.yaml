# PLG, PLH and WJA are made only with short bores.

- this_file:
    source: {ref: zhang2000, at: {en: "table 1-157, marking example", zh: 表 1-157，标记示例}}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: pl_<end>_bore_is_207_long
  title: {en: PLG and PLH list this <end> bore as 207 mm long, zh: PLG、PLH 型的此<end>端轴孔长度列为 207 mm}
  source: {ref: zhang2000, at: "tables 1-150, 1-157 and 1-158"}
  for: series.own_method == 'pl' or series.code == 'WJA'
  formula: 125 [mm] < <end>_shaft <= 150 [mm] or (size.name == 'PLG15' and <end>_shaft <= 125 [mm])

- id: pl_<end>_length
  title: {en: Length of the short <end> bore, zh: <end>端短轴孔长度}
  source: {ref: zhang2000, at: "tables 1-150, 1-157 and 1-158"}
  for: series.own_method == 'pl' or series.code == 'WJA'
  unit: mm
  cases:
    - {when: given(<end>_bore_length), formula: <end>_bore_length}
    - when: series.own_method == 'pl' and pl_<end>_bore_is_207_long
      value: 207
    - by: <end>_shaft
      bands:
        - {from: 18, up_to: 19, value: 30}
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

- id: pl_<end>_mark
  title: {en: Mark of the <end> bore, zh: <end>端轴孔标记}
  for: series.own_method == 'pl'
  cases:
    - {when: "<end>_keyway_code == 'A'", text: "J1 {<end>_shaft}×{pl_<end>_length}"}
    - text: "J1{<end>_keyway_code} {<end>_shaft}×{pl_<end>_length}"

- id: pl_bore_marks
  defines: bore_marks
  title: {en: Marks of both bores, zh: 两端轴孔标记}
  for: series.own_method == 'pl'
  cases:
    - {when: not (known(pl_driver_mark) and known(pl_driven_mark)), value: ""}
    - {when: pl_driver_mark == pl_driven_mark, formula: pl_driver_mark}
    - text: "{pl_driver_mark}/{pl_driven_mark}"

- id: pl_<end>_bore_not_j1
  title: {en: The stated <end> bore is not J1, zh: 所填<end>端轴孔不是 J1 型}
  for: series.own_method == 'pl'
  formula: stated(<end>_bore_type) and <end>_bore_type != 'J1'

- id: pl_only_j1
  title: {en: "Only J1 bores are listed, and the designation shows them.", zh: 该系列仅有 J1 型轴孔，标记按此给出。}
  for: series.own_method == 'pl'
  warn: pl_driver_bore_not_j1 or pl_driven_bore_not_j1
