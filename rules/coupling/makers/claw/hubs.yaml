# The hubs of Rathi's claw couplings are of cast iron, and one may take a larger bore than the other.

- this_file:
    source: {ref: rathi-sheets, at: {en: RN and RNS sheet, zh: RN 和 RNS 产品页}}

- id: iron_hubs_only
  trait: flag
  default: false
  title: {en: Made only with cast iron hubs, zh: 只有铸铁轮毂}

- id: smaller_hub_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of the smaller hub, zh: 较小轮毂的最大孔径}

- id: larger_hub_part
  field: number
  title: {en: Part number of the larger hub, zh: 较大轮毂的件号}

- id: hubs_of_iron
  overrides: Some couplings have iron hubs though the duty names no material.
  defines: iron_hubs
  title: {en: The hubs are of cast iron, zh: 轮毂为铸铁}
  source: {ref: mechanics}
  cases:
    - when: series.iron_hubs_only and not stated(hub_material)
      value: true
      assume: {en: "it is made only in iron, so the default of steel does not apply", zh: 该系列只有铸铁轮毂，不按默认的钢制计}
    - formula: hub_material == 'iron' or series.iron_hubs_only

- id: has_no_steel_hubs
  title: {en: It is made only with cast iron hubs, zh: 只有铸铁轮毂}
  for: series.iron_hubs_only
  rule_out: stated(hub_material) and hub_material == 'steel'

- id: claw_hubs_are_brittle
  title:
    en: Its cast iron hubs may crack without warning under heavy shock or a raised load. Prefer a coupling with steel ones.
    zh: 其铸铁轮毂在强冲击或起升载荷下可能突然断裂，宜改用钢制轮毂的联轴器。
  source: {ref: mechanics}
  for: series.iron_hubs_only
  warn: not stated(hub_material) and (raises_a_load or load_class >= 3)

- id: driver_takes_smaller_hub
  defines: driver_largest_bore
  title: {en: Largest bore of the smaller hub, zh: 较小轮毂的最大孔径}
  for: series.code in ['RN', 'RN-A', 'RNS']
  when: both_shafts_given and driver_shaft < driven_shaft
  unit: mm
  formula: size.smaller_hub_bore_max

- id: driven_takes_smaller_hub
  defines: driven_largest_bore
  title: {en: Largest bore of the smaller hub, zh: 较小轮毂的最大孔径}
  for: series.code in ['RN', 'RN-A', 'RNS']
  when: both_shafts_given and driven_shaft <= driver_shaft
  unit: mm
  formula: size.smaller_hub_bore_max

- id: needs_the_larger_hub
  title:
    en: Order the larger bore in part {size.larger_hub_part}; the other hub ends at {size.smaller_hub_bore_max} mm.
    zh: 较大的轴孔应加工在件 {size.larger_hub_part} 上；另一轮毂的最大孔径为 {size.smaller_hub_bore_max} mm。
  for: series.code in ['RN', 'RN-A', 'RNS']
  warn: size.smaller_hub_bore_max < max(first(driver_shaft, 0), first(driven_shaft, 0)) <= size.bore_max
