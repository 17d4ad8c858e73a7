# The checks of the hub around an assembly: it must be thick enough (see hub-diameter.yaml) and wide enough.

- this_file:
    source: {ref: zhang2000, at: table 1-225}

- id: clamps_unknown_hub
  title: {en: It is a shrink disc outside the catalogue, zh: 为目录之外的锁紧盘}
  source: {ref: mechanics}
  formula: series.stand_in and given(clamp_position) and clamp_position == 'around_hub'

- id: hub_table_decides
  title: {en: Table 1-225 gives this hub as it stands, zh: 此轮毂可直接查表 1-225}
  formula: hub_is_tabulated and given(hub_yield) and known(listed_hub_diameter) and pressure_rise == 1

- id: hub_diameter
  covers: hub_failure
  title: {en: The hub is thick enough, zh: 轮毂外径足够}
  for: series.locking_form != 'shrink_disc'
  about: [hub_diameter]
  when: hub_table_decides
  require: hub_diameter >= smallest_hub_diameter

- id: hub_diameter_by_policy
  reported_as: hub_diameter
  covers: hub_failure
  title: {en: The hub is thick enough, zh: 轮毂外径足够}
  source:
    ref: policy
    at:
      en: >-
        a hub that table 1-225 does not list as it stands is sized on the safe side: as mild steel where its material is not stated,
        with the pressure of side loads added, and as a thick-walled cylinder outside the table
      zh: 不能直接查表 1-225 的轮毂按偏于安全的方法确定：未给出材料时按低碳钢计，计入径向力和弯矩引起的压力，超出表列范围时按厚壁圆筒计算
  for: series.locking_form != 'shrink_disc'
  about: [hub_diameter]
  when: not hub_table_decides and not clamps_unknown_hub
  require: hub_diameter >= smallest_hub_diameter

- id: z3_hub_width
  title: {en: Hub width 2 L2 of type Z3, zh: Z3 型的轮毂宽度 2L2}
  unit: mm
  refer:
    en: the width is set as twice L2, and table 1-216 does not say which of its widths that is; ask the maker
    zh: 轮毂宽度规定为 L2 的两倍，而表 1-216 未指明 L2 是哪个宽度，请咨询制造厂

- id: smallest_hub_width
  title: {en: Smallest hub width, zh: 最小轮毂宽度}
  symbol: Bmin
  unit: mm
  cases:
    - {when: series.code == 'Z2' and assemblies == 1, formula: 2 * size.ring_width}
    - {when: series.code == 'Z2' and assemblies == 2, formula: 3 * size.length}
    - {when: series.code == 'Z3' and assemblies == 1, formula: "max(2 * size.contact_width, min(z3_hub_width, 2 * size.length))"}
    - {when: series.code == 'Z4' and assemblies == 1, formula: 2 * size.length - size.ring_width}
    - formula: assemblies * size.length
      assume: {en: "no hub width is listed, so the hub must cover the whole length", zh: 未列出轮毂宽度，按包容胀套全长计}

- id: hub_width
  covers: hub_failure
  title: {en: The hub is wide enough, zh: 轮毂宽度足够}
  for: series.locking_form != 'shrink_disc'
  about: [hub_width]
  require: hub_width >= smallest_hub_width

- id: hub_to_design
  title:
    en: Make the hub at least {sufficient_hub_diameter} mm in outer diameter, at a yield strength of {hub_strength} N/mm².
    zh: 屈服强度为 {hub_strength} N/mm² 时，轮毂外径应不小于 {sufficient_hub_diameter} mm。
  for: series.locking_form != 'shrink_disc'
  warn: not given(hub_diameter) and not clamps_unknown_hub and known(sufficient_hub_diameter)

- id: hub_yield
  covers: hub_failure
  title: {en: A hub of this material can be sized, zh: 此材料的轮毂可以确定尺寸}
  for: series.locking_form != 'shrink_disc'
  when: given(hub_yield) and not given(hub_diameter)
  undetermined: not known(sufficient_hub_diameter) and (known(hub_pressure) or not series.stand_in)
  refer: {en: no hub diameter follows for this yield strength; ask the maker, zh: 此屈服强度下无法确定轮毂外径，请咨询制造厂}

- id: hub_width_unstated
  title:
    en: The hub diameter holds only for a hub that is wide enough; give `hub_width` to have that checked.
    zh: 轮毂外径的结论以轮毂足够宽为前提；给出 `hub_width` 即可校核。
  for: series.locking_form != 'shrink_disc'
  warn: (given(hub_yield) or given(hub_diameter)) and not given(hub_width)
