vocabulary: machine
added_later: true
source: {ref: policy, at: {en: no table lists this machine so it takes the factor of a listed one that is loaded in the same way, zh: 各表均未列出此工作机，取载荷性质相同的已列工作机的系数}}
cited:
  ka_class: {ref: textbook, at: table 4-2}
  load_class: {ref: policy, at: {en: the class in which table 1-6 has like machines with that factor, zh: 取表 1-6 中系数相同的同类工作机所属的类别}}
  group: {ref: policy, at: {en: grouped after the headings of table 1-6, zh: 按表 1-6 的类别名称分组}}
notes:
  - en: These factors are judgements, and not printed figures. Where the machine's maker states a factor, give it as `service_factor`.
    zh: 这些系数是类比得出的，并非印刷值。工作机制造厂给出系数时，请将其填入 `service_factor`。
errata:
  - field: service_factor
    status: secondary
    sizes: [aerator]
    evidence:
      en: No factor is printed for it on this scale. It is likened to an agitator for viscous liquids, since waves load it unevenly. The
        match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照黏稠液体搅拌设备（波浪使其载荷不均）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [flotation_cell]
    evidence:
      en: No factor is printed for it on this scale. It is likened to an agitator for viscous liquids, since it restarts in settled pulp.
        The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照黏稠液体搅拌设备（需在沉积的矿浆中启动）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [air_preheater]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a rotary dryer, another slow and heavy rotor. The match is
        model-labelled.
      zh: 此尺度下没有它的印刷值，比照旋转式干燥机（同为低速重型转子）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [granulating_drum]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a rotary dryer, which also tumbles its charge. The match is
        model-labelled.
      zh: 此尺度下没有它的印刷值，比照旋转式干燥机（同样翻动物料）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [sinter_machine]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a billet conveyor, another slow and heavily laden strand. The match is
        model-labelled.
      zh: 此尺度下没有它的印刷值，比照坯料输送机（同为低速重载输送）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [rotary_valve]
    evidence:
      en: No factor is printed for it on this scale. It is likened to an unevenly loaded screw conveyor. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照螺旋输送机（载荷不均匀）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [magnetic_separator]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a rotary stone screen. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照旋转式筛石机取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [armoured_face_conveyor]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a shaker conveyor, the heaviest conveyor of table 1-6. The match is
        model-labelled.
      zh: 此尺度下没有它的印刷值，比照摆动输送机（表 1-6 中载荷最重的输送机）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [mining_machine]
    evidence:
      en: No factor is printed for it on this scale. It is likened to an ore crusher, since it breaks rock. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照碎矿机（同为破碎岩石）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [drilling_rig]
    evidence:
      en: No factor is printed for it on this scale. It is likened to the cutter head of a dredge. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照挖泥机切割头取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [roller_press]
    evidence:
      en: No factor is printed for it on this scale. It is likened to an ore crusher, which is more than the 2.0 that JB/T 8854 gives roller
        mills. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照碎矿机（高于 JB/T 8854 中挤压粉碎机的 2.0）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [shredder]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a stone crusher, which is more than the 1.8 that JB/T 8854 gives pulp
        shredders. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照碎石机（高于 JB/T 8854 中纸浆切碎机的 1.8）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [chipper]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a stone crusher, since each cut is a blow. The match is
        model-labelled.
      zh: 此尺度下没有它的印刷值，比照碎石机（每次切削都是冲击）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [rubber_extruder]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a rubber internal mixer; JB/T 8853 puts rubber extruders in its heavy
        class. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照密闭式炼胶机（JB/T 8853 将橡胶挤压机列为强冲击）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [continuous_caster]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a reversing roller table. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照可逆输送辊道取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [continuous_rolling_mill]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a blooming mill in JB/T 8854, whose 3.0 is the most that it gives any
        mill. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照JB/T 8854 中的初轧机（3.0，为该表中轧机的最大值）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [cold_rolling_mill]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a blooming mill in JB/T 8854; its 2.0 for cold mills is not used,
        since it rates mills below table 1-6. The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照JB/T 8854 中的初轧机（该表的轧机系数低于表 1-6，故不采用其冷轧机的 2.0）取值。对应关系由语言模型标注。
  - field: service_factor
    status: secondary
    sizes: [hot_strip_coiler]
    evidence:
      en: No factor is printed for it on this scale. It is likened to a continuous rolling mill, since the head of each strip strikes it.
        The match is model-labelled.
      zh: 此尺度下没有它的印刷值，比照连续式轧机（每条带钢的头部都对其形成冲击）取值。对应关系由语言模型标注。
