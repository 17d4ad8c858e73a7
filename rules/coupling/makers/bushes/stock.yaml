# The metric bores in which each taper bush is stocked. Only the bushes that some hub takes are listed.

- this_file:
    source: {ref: renold, at: {en: table of taper bushes, zh: 锥套表}}
    for: series.takes_taper_bushes
    placeholders:
      end: {driver: 主动端, driven: 从动端}

- id: <end>_bore_in_mm
  title: {en: "<End> bore, in millimetres", zh: <end>孔径（mm）}
  formula: <end>_shaft / 1 [mm]

- id: <end>_bush_is_stocked
  title: {en: The <end> bush is stocked in this bore, zh: <end>锥套有此标准孔径}
  by: <end>_bush
  table:
    1008: {formula: "<end>_bore_in_mm in [9, 10, 12, 14, 16, 18, 19, 20, 22, 24, 25]"}
    1108: {formula: "<end>_bore_in_mm in [9, 10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25, 28]"}
    1210: {formula: "<end>_bore_in_mm in [11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32]"}
    1610: {formula: "<end>_bore_in_mm in [14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42]"}
    2012: {formula: "<end>_bore_in_mm in [14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 44, 45, 48, 50]"}
    2517: {formula: "<end>_bore_in_mm in [16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60]"}
    3020: {formula: "<end>_bore_in_mm in [25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75]"}
    3525: {formula: "<end>_bore_in_mm in [35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]"}
    3535: {formula: "<end>_bore_in_mm in [35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90]"}
    4030: {formula: "<end>_bore_in_mm in [40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]"}
    4535: {formula: "<end>_bore_in_mm in [55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125]"}

- id: <end>_bush_not_stocked
  title:
    en: "{<end>_shaft} mm is not a stock metric bore of bush {<end>_bush}; confirm it, or take a plain <end> hub."
    zh: "{<end>_shaft} mm 不是 {<end>_bush} 锥套的标准公制孔径；请核实，或<end>改用直孔轮毂。"
  when: <end>_bushed
  warn: not <end>_bush_is_stocked and <end>_smallest_bore <= <end>_shaft <= <end>_largest_bore

- id: <end>_full_key_bore
  title: {en: Largest bore of the <end> bush with a full keyway, zh: <end>锥套带标准键槽的最大孔径}
  unit: mm
  by: <end>_bush
  note:
    en: Rathi's T and TO sheet starts the shallow keyway of bushes 3525 and 4535 at a smaller bore than Renold does.
    zh: Rathi 的 T、TO 产品页中，3525 和 4535 锥套开始采用浅键槽的孔径小于雷诺德。
  table:
    1008: 22
    1108: 25
    1210: 25
    1610: 42
    2012: 50
    2517: 60
    3020: 75
    3525: {cases: [{when: series.maker == 'Rathi', value: 90}, {value: 95}]}
    3535: 90
    4030: 100
    4535: {cases: [{when: series.maker == 'Rathi', value: 115}, {value: 125}]}

- id: <end>_bush_shallow_key
  title:
    en: At this bore the <end> bush has a shallow keyway, and needs a key of reduced height.
    zh: 此孔径的<end>锥套为浅键槽，须配用薄型键。
  when: <end>_bushed
  warn: <end>_full_key_bore < <end>_shaft <= <end>_largest_bore
