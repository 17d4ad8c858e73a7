# The stated shaft in torsion. A component that uses this folder defines `thinnest_shaft`, and may redefine each fallback.

- this_file:
    source: {ref: mechanics}

- id: shaft_failure
  failure_mode: true
  title: {en: shaft strength, zh: 轴的强度}
  when: sits_on_shaft

- id: sits_on_shaft
  title: {en: The part sits on the user's shaft, zh: 零件装在用户的轴上}
  fallback: true
  value: true

- id: shaft_torque
  title: {en: Running torque in the shaft, zh: 轴的工作转矩}
  note:
    en: It is the load's torque. The factors that size the part are not in it.
    zh: 即负载的转矩，不含零件选型所用的各项系数。
  fallback: true
  unit: N·m
  formula: nominal_torque

- id: usual_overload
  title: {en: Usual ratio of peak to running torque, zh: 峰值转矩与工作转矩的通常比值}
  symbol: Kp
  source:
    ref: policy
    at:
      en: where no peak is stated, a shaft and its keys are taken to see twice the running torque, which is about what a cage motor gives at a start or a stall
      zh: 未给出峰值转矩时，轴和键按承受两倍工作转矩计，约相当于笼型电动机启动或堵转时的转矩
  value: 2

- id: shaft_peak_torque
  title: {en: Peak torque in the shaft, zh: 轴的峰值转矩}
  symbol: Tsp
  fallback: true
  unit: N·m
  cases:
    - formula: usual_overload * shaft_torque
      assume: {en: twice the running torque, zh: 工作转矩的两倍}

- id: shaft_section_modulus
  title: {en: Section modulus of the shaft in torsion, zh: 轴的抗扭截面系数}
  symbol: WT
  fallback: true
  unit: mm^3
  formula: pi * thinnest_shaft ** 3 / 16

- id: shaft_running_shear
  title: {en: Shear stress in the shaft at the running torque, zh: 工作转矩下轴的切应力}
  symbol: τ
  unit: MPa
  formula: shaft_torque / shaft_section_modulus

- id: shaft_peak_shear
  title: {en: Peak shear stress in the shaft, zh: 轴的峰值切应力}
  symbol: τmax
  unit: MPa
  formula: max(shaft_peak_torque, shaft_torque) / shaft_section_modulus

- id: shaft_does_not_yield
  reported_as: shaft_strength
  covers: shaft_failure
  title: {en: The shaft carries the peak torque, zh: 轴能承受峰值转矩}
  source:
    ref: policy
    at:
      en: a shaft fails where its peak shear stress is above its yield strength in shear, divided by the lowest static safety factor of the handbook
      zh: 轴的峰值切应力超过剪切屈服强度除以手册中最小的静强度安全系数时，判为不合格
  about: [shaft]
  when: sits_on_shaft
  require: shaft_peak_shear <= shaft_peak_limit

- id: shaft_within_stated_stress
  reported_as: shaft_strength
  covers: shaft_failure
  title: {en: The shaft is within its permitted stress, zh: 轴的切应力不超过许用值}
  source: {ref: pu-machine-design, at: {en: "shafts, sizing on torsion", zh: 轴，按扭转强度计算}}
  when: sits_on_shaft and given(permitted_shear) and known(thinnest_shaft)
  require: shaft_running_shear <= permitted_shear

- id: usual_shaft_section_modulus
  title: {en: Section modulus that keeps the shaft within the usual stress, zh: 切应力不超过常用值所需的抗扭截面系数}
  source: {ref: pu-machine-design, at: {en: "shafts, sizing on torsion", zh: 轴，按扭转强度计算}}
  unit: mm^3
  formula: max(shaft_torque, shaft_peak_torque / usual_overload) / usual_shaft_shear

- id: usual_shaft_diameter
  title: {en: Thinnest solid shaft that is within the usual stress, zh: 切应力不超过常用值的最小实心轴径}
  source: {ref: pu-machine-design, at: {en: "shafts, sizing on torsion", zh: 轴，按扭转强度计算}}
  unit: mm
  # From W = π d³ / 16, rounded up to a whole millimetre.
  formula: ceil((16 / pi * usual_shaft_section_modulus / 1 [mm] ** 3) ** (1 / 3)) * 1 [mm]

- id: shaft_would_break
  title:
    en: >-
      A {thinnest_shaft} mm shaft cannot carry this torque, whatever part sits on it; the usual solid shaft is {usual_shaft_diameter} mm or more.
      Is the power, speed, torque or diameter mistyped? If not, it needs a thicker shaft or a stronger steel (`shaft_material`).
    zh: >-
      无论配用何种零件，{thinnest_shaft} mm 的轴都不能承受此转矩；通常实心轴的直径应不小于 {usual_shaft_diameter} mm。
      请检查功率、转速、转矩或轴径是否输错；如无误，须加大轴径或改用强度更高的钢（`shaft_material`）。
  warn: sits_on_shaft and shaft_peak_shear > shaft_peak_limit

- id: shaft_highly_stressed
  title:
    en: >-
      The {thinnest_shaft} mm shaft runs at {shaft_running_shear} MPa of shear, above the usual {usual_shaft_shear} MPa.
      Check it for bending and fatigue, or use a solid shaft of at least {usual_shaft_diameter} mm.
    zh: >-
      {thinnest_shaft} mm 轴的工作切应力为 {shaft_running_shear} MPa，高于常用的 {usual_shaft_shear} MPa。
      请校核其弯曲和疲劳强度，或改用直径不小于 {usual_shaft_diameter} mm 的实心轴。
  source: {ref: pu-machine-design, at: {en: "shafts, sizing on torsion", zh: 轴，按扭转强度计算}}
  when: sits_on_shaft and not given(permitted_shear)
  warn: shaft_running_shear > usual_shaft_shear and shaft_peak_shear <= shaft_peak_limit
