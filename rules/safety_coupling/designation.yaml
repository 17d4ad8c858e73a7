# The ordering designation, where it differs from that of an ordinary coupling, and the check of a bore that it marks.

- this_file:
    source: {ref: jbt7355-1994, at: clause 3}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: ayl_suffix
  title: {en: Code after the size, zh: 型号之后的代号}
  cases:
    - when: series.bored_halves == 0 and given(gear_coupling)
      by: gear_coupling
      table: {GICL: {value: I}, GIICL: {value: II}, WGC: {value: III}}
    - {when: "series.connection not in ['keyed', 'face_teeth']", value: ""}
    - {when: given(marked_bore), text: "-{marked_bore}"}
    - {when: seat == 'driver' and given(driver_shaft), text: "-{driver_shaft}"}
    - {when: seat == 'driven' and given(driven_shaft), text: "-{driven_shaft}"}
    - {value: ""}

- id: ayl_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.own_method == 'ayl'
  text:
    en: "{size.name}{ayl_suffix} {series.standard}"
    zh: "{size.name}{ayl_suffix} 联轴器 {series.standard}"

- id: order_flange_type
  title:
    en: "Add I, II or III to the size, for a GICL, GIICL or WGC coupling; `gear_coupling` does so."
    zh: "型号后须加 I、II 或 III，分别配 GICL、GIICL 或 WGC 型联轴器；给出 `gear_coupling` 即可填入。"
  for: series.code == 'AYL-GF'
  warn: not (given(gear_coupling) or size.by_alias)

- id: marked_bore
  input: number
  unit: mm
  above: 0
  audit_only: true
  carries_over_as: shaft
  must_check: true
  title: {en: Bore in the designation, zh: 型号中标记的轴孔直径}
  question: {en: "What bore does its designation state?", zh: 其型号中标记的轴孔直径是多少？}
  aliases: [标记孔径]

- id: marked_bore_is_made
  reported_as: bore.marked
  covers: bore_fit
  title: {en: The marked bore is within the range of bores, zh: 标记的轴孔在轴孔范围内}
  for: series.bored_halves == 1
  when: given(marked_bore)
  require: driver_smallest_bore <= marked_bore <= driver_largest_bore

- id: marked_bore_fits_<end>
  reported_as: bore.marked
  covers: bore_fit
  title: {en: The <end> shaft has the diameter of the marked bore, zh: <end>轴直径与标记的轴孔一致}
  for: series.bored_halves == 1
  when: given(marked_bore) and given(<end>_shaft) and seat == '<end>'
  require: marked_bore <= <end>_shaft <= marked_bore

- id: pulley_bore_marks
  defines: bore_marks
  title: {en: Mark of the bore, zh: 轴孔标记}
  source: {ref: zhang2000, at: {en: the marking examples of tables 1-179 and 1-184, zh: 表 1-179、1-184 的标记示例}}
  for: series.form == 'pulley'
  cases:
    - {when: known(driver_bore_mark), formula: driver_bore_mark}
    - {value: ""}

- id: ams_bore_marks
  defines: bore_lengths_are_known
  title: {en: The lengths of both bores are known, zh: 两端轴孔长度均已知}
  source: {ref: zhang2000, at: table 1-190}
  note:
    en: Its bore lengths are not those of GB/T 3852, so they are marked only when both are given.
    zh: 其轴孔长度与 GB/T 3852 不同，故仅在给出两端长度时才标记长度。
  for: series.own_method == 'ams'
  formula: both_bore_lengths_given

- id: <end>_bore_is_small_and_short
  title: {en: "The <end> bore is a short one of up to 14 mm, with no length stated", zh: <end>端为不大于 14 mm 的短轴孔，且未给出长度}
  source: {ref: zhang2000, at: table 1-183}
  formula: >-
    given(<end>_shaft) and <end>_shaft <= 14 [mm]
    and <end>_bore_type in ['J', 'J1'] and not given(<end>_bore_length)

- id: small_shot_bore_marks
  defines: bore_lengths_are_known
  title: {en: The lengths of both bores are known, zh: 两端轴孔长度均已知}
  source: {ref: zhang2000, at: table 1-183}
  note:
    en: The short 14 mm bore is 20 mm long and not the 27 of GB/T 3852, so it is marked only when its length is given.
    zh: 14 mm 短轴孔的长度为 20 mm，而非 GB/T 3852 的 27 mm，故仅在给出长度时才标记。
  for: series.family == 'steel_shot' and series.form == 'plain'
  when: driven_bore_is_small_and_short or driver_bore_is_small_and_short
  value: false

- id: pulley_order_needs
  defines: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  source: {ref: zhang2000, at: {en: the marking examples of tables 1-179 and 1-184, zh: 表 1-179、1-184 的标记示例}}
  for: series.form == 'pulley'
  cases:
    - {when: not given(driver_shaft), text: {en: give the diameter of the driver shaft, zh: 请给出主动轴直径}}
    - {value: ""}

- id: ayl_order_needs
  defines: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  for: series.own_method == 'ayl'
  cases:
    - {when: ayl_suffix != '', value: ""}
    - {when: series.bored_halves == 0, text: {en: say which gear coupling it bolts to, zh: 请给出所配的齿式联轴器}}
    - {when: "series.connection not in ['keyed', 'face_teeth']", value: ""}
    - {text: {en: give the diameter of the shaft that it sits on, zh: 请给出其所在轴的直径}}
