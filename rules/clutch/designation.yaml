# The ordering designation: the size and its standard, with the codes that some series add.

- this_file:
    source: {ref: zhang2000, at: section 3.4}

- id: order_name
  title: {en: Name in an order, zh: 订货型号}
  source: {ref: zhang2000, at: section 3.5}
  note: {en: "Suffix A is the keyed bore; without it, the bore is splined.", zh: 后缀 A 表示单键孔，不带字母者为花键孔。}
  cases:
    - {when: series.keyed_suffix and not splined_shaft, text: "{size.name}A"}
    - {when: series.purpose == 'overrunning' and given(size.mark), formula: size.mark}
    - {formula: size.name}

- id: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: {en: the marking examples of each series, zh: 各系列的标记示例}}
  fallback: true
  text:
    en: "{order_name} {series.standard}"
    zh: "{order_name} 离合器 {series.standard}"

- id: elastic_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: section 3.3.2}
  note: {en: A coupling has the same code., zh: 有一种联轴器与之代号相同。}
  for: series.code == 'LT-clutch'
  text: {en: "Clutch {size.name} {series.standard}", zh: "离合器 {size.name} {series.standard}"}

- id: viscous_size_number
  title: {en: Size number, zh: 规格代号}
  formula: size.rated_torque / 100 [N·m]

- id: viscous_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  for: series.code == 'YT'
  cases:
    - when: vertical_shaft
      text: {en: "YTL{viscous_size_number} {series.standard}", zh: "液粘调速离合器 YTL{viscous_size_number} {series.standard}"}
    - text: {en: "{size.name} {series.standard}", zh: "液粘调速离合器 {size.name} {series.standard}"}

- id: powder_use_code
  title: {en: Code of the use, zh: 应用类别代号}
  source: {ref: zhang2000, at: {en: "section 3.9, part 2", zh: 第 3.9 节第 2 部分}}
  note:
    en: The marking example prints C for a fast clutch; the list of codes has G, and gives C to the gear-driven form.
    zh: 标记示例将快速离合印作 C；代号表中为 G，C 表示齿轮输入型式。
  cases:
    - {when: fast_acting, value: "-G"}
    - {when: use == 'slip_control', value: "-A"}
    - {value: ""}

- id: powder_designation
  defines: designation
  title: {en: Ordering designation, zh: 订货标记}
  source: {ref: zhang2000, at: {en: "section 3.9, part 2", zh: 第 3.9 节第 2 部分}}
  for: series.code == 'FL'
  text: "{size.name}{cooling_code}{powder_use_code} {series.standard}"
