# What the shared rules for shafts and keys need to know about couplings.

- this_file:
    source: {ref: mechanics}
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: coupling_shaft_torque
  defines: shaft_torque
  title: {en: Running torque in the shaft, zh: 轴的工作转矩}
  unit: N·m
  cases:
    - {when: given(load_torque), formula: steady_torque * shaft_ratio}
    - {when: series.family == 'barrel', formula: nominal_torque * shaft_ratio}
    - formula: nominal_torque

- id: shaft_ratio
  title: {en: Ratio from the stated torques to this shaft, zh: 所给转矩折算到本轴的传动比}
  formula: barrel_ratio if series.family == 'barrel' else 1

- id: driving_peak
  title: {en: Highest torque while it drives, zh: 驱动时的最大转矩}
  symbol: Tdp
  unit: N·m
  cases:
    - {when: given(peak_torque) and dynamics_shocked, formula: "max(peak_torque, dynamics_shock_share * dynamics_shock_factor)"}
    - {when: given(peak_torque), formula: peak_torque}
    - {when: dynamics_shocked, formula: "max(usual_overload * nominal_torque, dynamics_shock_share * dynamics_shock_factor)"}
    - formula: usual_overload * nominal_torque
      assume: {en: twice the running torque, zh: 工作转矩的两倍}

- id: coupling_shaft_peak
  defines: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  symbol: Tsp
  note: {en: The larger of the driving peak and the brake's torque., zh: 取驱动峰值转矩和制动转矩中的较大者。}
  when: not peak_unstated or given(brake_torque) or carries_a_brake
  unit: N·m
  formula: max(driving_peak, sizing_torque) * shaft_ratio

- id: ends_without_keys
  title: {en: Its ends have no keys to check, zh: 两端没有需校核的键}
  source: {ref: zhang2000, at: {en: "table 1-3, and the tables of each series", zh: 表 1-3 及各系列的参数表}}
  note: {en: The rating of a sleeve is already that of its pins or keys., zh: 套筒联轴器的额定转矩本身即按其销或键确定。}
  for: series.form == 'flanged' or series.family == 'sleeve'
  cases:
    - {when: "series.own_method in ['swp', 'swz', 'swc']", formula: cardan_flange_ended}
    - {value: true}

- id: driver_end_is_a_hub
  defines: driver_hub_is_keyed
  title: {en: The driver end is a keyed hub, zh: 主动端为键联接的轮毂}
  source: {ref: zhang2000, at: {en: "table 1-3, and the tables of each series", zh: 表 1-3 及各系列的参数表}}
  for: series.form == 'flanged' or series.family == 'sleeve'
  formula: series.code == 'WJA' or not ends_without_keys

- id: driven_end_is_a_hub
  defines: driven_hub_is_keyed
  title: {en: The driven end is a keyed hub, zh: 从动端为键联接的轮毂}
  source: {ref: zhang2000, at: {en: "table 1-3, and the tables of each series", zh: 表 1-3 及各系列的参数表}}
  for: series.form == 'flanged' or series.family == 'sleeve'
  formula: series.family == 'rubber_cup' or not ends_without_keys

- id: coupling_has_keys
  defines: has_keys
  title: {en: It has a keyed hub, zh: 有键联接的轮毂}
  formula: driver_hub_is_keyed or driven_hub_is_keyed

- id: short_<end>_hub
  defines: <end>_hub_bore_length
  title: {en: Length of the <end> bore, zh: <end>端轴孔长度}
  source: {ref: zhang2000, at: "tables 1-150, 1-157 and 1-158"}
  for: series.own_method == 'pl' or series.code == 'WJA'
  formula: pl_<end>_length

- id: makers_<end>_hub
  defines: <end>_hub_bore_length
  title: {en: Length of the <end> bore, zh: <end>端轴孔长度}
  source: {ref: policy, at: {en: the hubs of a maker's own series are not taken to have the long bores of GB/T 3852, zh: 厂家系列的半联轴器不按 GB/T 3852 的长轴孔计}}
  for: series.standard == '' and series.own_method != 'pl' and series.code != 'WJA'
  formula: first(<end>_bore_length, size.bore_length)

- id: barrel_gearbox_shaft
  defines: thinnest_shaft
  title: {en: Diameter of the gearbox shaft, zh: 减速器轴的直径}
  for: series.family == 'barrel'
  formula: driver_shaft

- id: thinnest_of_three
  defines: thinnest_shaft
  title: {en: Diameter of the thinnest shaft, zh: 最细一轴的直径}
  note: {en: A floating shaft carries the same torque as the two that it joins., zh: 中间轴与其所联接的两轴传递相同的转矩。}
  for: (series.form == 'floating_shaft' or series.half_geared or series.family == 'flexible_link') and series.family != 'barrel'
  when: given(floating_shaft_diameter)
  formula: min(floating_shaft_diameter, first(driver_shaft, floating_shaft_diameter), first(driven_shaft, floating_shaft_diameter))

- id: likely_shaft_peak
  title: {en: Peak that the machine or its start may put on the shaft, zh: 工作机或启动过程可能加在轴上的峰值转矩}
  source:
    ref: policy
    at:
      en: >-
        with no peak stated, a shaft is undetermined if it would yield under the running torque times the machine's factor,
        or under the direct start of a stated inertia
      zh: 未给出峰值转矩时，若轴在工作转矩乘工况系数或直接启动所给转动惯量时会屈服，则无法判定
  unit: N·m
  formula: max(first(machine_peak, 0), first(inertia_start_peak, 0))

- id: machine_peak
  title: {en: Running torque times the machine's factor, zh: 工作转矩与工况系数之积}
  when: known(machine_factor)
  unit: N·m
  formula: machine_factor * shaft_torque

- id: inertia_start_peak
  title: {en: Torque in the shaft at a direct start, zh: 直接启动时轴上的转矩}
  when: starts_an_inertia and known(dynamics_driver_mass_factor)
  unit: N·m
  formula: usual_overload * nominal_torque * dynamics_driver_mass_factor * dynamics_shock_factor

- id: shaft_under_likely_peak
  covers: shaft_failure
  title: {en: The shaft carries the likely peaks, zh: 轴能承受可能出现的峰值转矩}
  source:
    ref: policy
    at:
      en: >-
        with no peak stated, a shaft is undetermined if it would yield under the running torque times the machine's factor,
        or under the direct start of a stated inertia
      zh: 未给出峰值转矩时，若轴在工作转矩乘工况系数或直接启动所给转动惯量时会屈服，则无法判定
  when: peak_unstated and known(shaft_peak_shear) and shaft_peak_shear <= shaft_peak_limit and not given(permitted_shear)
  undetermined: likely_shaft_peak / shaft_section_modulus > shaft_shear_yield
  refer:
    en: the {thinnest_shaft} mm shaft would yield at a likely peak of {likely_shaft_peak} N·m; give `peak_torque`, or make the shaft thicker or stronger
    zh: "{thinnest_shaft} mm 的轴在可能出现的峰值转矩 {likely_shaft_peak} N·m 下会屈服；请给出 `peak_torque`，或加大轴径、提高材料强度"
