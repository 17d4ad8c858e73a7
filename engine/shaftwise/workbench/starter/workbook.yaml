# What `rules new workbook` puts into each sheet: a line of guidance, further columns, and worked rows.
# A cell names things by their keys, and is written with their titles. The worked figures are only illustrations.

about:
  guide:
    en: Say what this pack is. Its name, version and document are cited in every result that it changes.
    zh: 请填写本规则包的概况。凡受其影响的结果都会注明此处的名称、版本和依据文件。
  notes:
    schema: {en: Leave this as it is., zh: 请勿修改。}
    name: {en: A short name for the pack., zh: 规则包的简称。}
    version: {en: Raise it whenever the pack changes., zh: 每次改动后请递增。}
    document: {en: "The standard or memo that the pack follows, such as 'Drive standard 12, revision C'.", zh: 本规则包所依据的标准或文件，如“传动设计规定第 12 号 C 版”。}
    currency: {en: "Of the prices, such as CNY.", zh: 单价的币种，如“元”。}
    confirmed: {en: "What the review doubts and you mean: copy its [id], and add your reason.", zh: "评审存疑而确属本意的内容：照抄其 [编号]，再写明理由。"}
    approved_by: {en: "Who compared the figures with their sources. Until these three are filled in, each pass warns.", zh: 对照出处核对过数值的人。此三项填齐之前，每个合格结论都会带有警告。}
    approved_on: {en: "The date of the approval.", zh: 批准的日期。}
    approval_code: {en: "As the review gives it. A change of stock or prices needs no new one.", zh: 照抄评审给出的批准码。只改库存或价格时无需重新批准。}
    rank_by: {en: "What orders the parts that pass, weightiest first. Mass settles a tie.", zh: 合格型号的排序依据，靠前者优先；仍相同时按质量排序。}

policy:
  guide:
    en: One rule to a row. An empty cell means any. Part several names with a semicolon. Rows marked as examples never apply.
    zh: 每行一条规定。单元格留空表示不限；多个名称用分号隔开。标为“示例”的行不会生效。
  rows:
    - rule: factor_at_least
      figure: 1.5
      component: coupling
      group: pump
      reason: {en: Pumps start against a closed valve, zh: 泵需带载启动}
      source: {en: clause 4.1, zh: 第 4.1 条}
      note: {en: It holds for every method and never lowers a factor., zh: 对各种选型方法均有效，且不会降低任何系数。}
    - rule: factor_times
      figure: 1.2
      component: coupling
      input: temperature
      is: "> 40 °C"
      note: {en: "A range is written > 40, <= 75 or 10 to 50.", zh: "范围写作 > 40、<= 75 或 10～50。"}
    - rule: ban
      group: crane
      series: HL; LX
      reason: {en: A sheared pin would drop the load, zh: 柱销剪断会使重物坠落}
    - rule: prefer
      figure: 3
      component: coupling
      family: jaw
      note: {en: The figure is points for the ranking. Those of the bundled rules run from 1 to 8., zh: 数值为排序分值；内置规则的分值为 1～8。}

machines:
  guide:
    en: >-
      Change a figure of a known machine, or add one that is like it. The service factor here is that of JB/T 7511;
      to set a factor in every method, use the sheet Policy.
    zh: 可修改已有工作机的数值，或参照某工作机新增一种。此处的工况系数是 JB/T 7511 的系数；若要对各种方法都生效，请使用“规定”工作表。
  figures: [machine.service_factor, machine.load_class, machine.group]
  rows:
    - machine: centrifugal_fan
      machine.service_factor: 1.25
      reason: {en: Dust builds up on the blades, zh: 叶片易积灰}
    - machine: {en: ash slurry pump, zh: 灰渣浆输送泵}
      like: slurry_pump
      aliases: {en: ash water pump, zh: 冲灰浆泵}
      machine.service_factor: 2

stock:
  guide:
    en: One size to a row. Stock and price order the parts that pass, and never make a part pass.
    zh: 每行一个型号。库存和价格只影响合格型号的排序，不会使任何型号变为合格。
  rows:
    - {size: LX3, quantity: 4, price: 320}
    - size: GIICL4
      series: GIICL
      quantity: 0
      price: 1150
      note: {en: Give the series where two editions share a name., zh: 不同版本的型号同名时，请填写系列。}

corrections:
  guide:
    en: One figure of the catalogue to a row. All else stays as it is, and results show the former figure.
    zh: 每行更正目录中的一个数值，其余数据保持不变；结果中会注明原值。
  rows:
    - size: LX3
      field: size.max_speed
      was: 4750 r/min
      to: 4000 r/min
      reason: {en: Our supplier's limit, zh: 按供货厂家的限值}
      note: {en: "'Was' may be left empty. If it is given, it is checked.", zh: “原值”可以留空；填写后将与目录核对。}

series:
  guide:
    en: >-
      One size to a row. For a new series, name a known one of the same build under 'New, and like'.
      Or paste the maker's table into a sheet of its own, and name that sheet under 'Printed table'.
    zh: 每行一个规格。新增系列时，请在“新增，参照”中填写结构相同的已有系列；也可把厂家样本中的表格原样粘贴到新的工作表，并在“样本表”中填写该工作表的名称。
  figures:
    - size.rated_torque
    - size.max_speed
    - size.bore_min
    - size.bore_max
    - size.outer_diameter
    - size.mass
    - size.temperature_min
    - size.temperature_max
  rows:
    - series: FX
      like: LM
      name: {en: Flexco jaw coupling, zh: Flexco 梅花形联轴器}
      maker: Flexco
      method: service factor
      size: FX28
      source: {en: "Flexco catalogue, table 3", zh: Flexco 样本表 3}
      figures: [160, 8500, 10, 38, 65, 1.2, -30, 80]
      note:
        en: An invented supplier. With nothing under 'New, and like', a size joins a known series. Add a column for any other figure.
        zh: 虚构的供应商。“新增，参照”留空时，该规格加入已有系列。其他数据可另加一列并注明单位。
    - {series: FX, size: FX42, figures: [450, 6000, 14, 55, 95, 3.6, -30, 80]}

factors:
  guide:
    en: The maker's own factors for a new series, one to a row. Where it has no table, the method's general one is used.
    zh: 新增系列的厂家系数，每行一个。厂家没有的系数表，按所选方法的通用系数取值。
  rows:
    - {series: FX, by: temperature, is: {en: -30 to 30 °C, zh: -30～30 °C}, factor: 1, source: {en: table 4, zh: 表 4}}
    - series: FX
      by: temperature
      is: {en: 30 to 80 °C, zh: 30～80 °C}
      factor: 1.5
      note: {en: Beyond the last row a part is undetermined., zh: 超出表列范围时结论为无法判定。}
    - series: FX
      by: load_class
      is: {en: moderate shock, zh: 中等冲击}
      factor: 1.5
      note: {en: "The classes are uniform, and light, moderate, heavy and very heavy shock.", zh: 载荷类别有均匀载荷、轻微冲击、中等冲击、重冲击和特重冲击。}

examples:
  guide:
    en: One duty to a row, with what you have worked out for it. `shaftwise rules test` runs them. Add a column for any other input.
    zh: 每行一个工况及自行算出的预期结果，用 `shaftwise rules test` 运行。其他输入项可另加一列。
  figures: [power, speed, machine, shaft, expected design_torque]
  rows:
    - example: {en: LX1 is too weak for a 30 kW pump, zh: LX1 不能用于 30 kW 的泵}
      part: LX1
      verdict: fail
      working: T = 9550 × 30 / 1470 = 194.9 N·m; 1.5 T = 292.3 N·m > 250 N·m
      power: 30
      speed: 1470
      machine: centrifugal_pump
      expected design_torque: 292.3
