# What the shared rules for shafts need to know: the section, the steel, and the torque with any bending added.

- this_file:
    source: {ref: mechanics}

- id: thinnest_shaft
  title: {en: Diameter of the shaft, zh: 轴径}
  symbol: d
  unit: mm
  formula: seat_diameter

- id: stated_shaft_yield
  defines: shaft_steel_yield
  title: {en: Yield strength of the shaft, zh: 轴的屈服强度}
  symbol: σs
  when: given(shaft_yield)
  unit: MPa
  formula: shaft_yield

- id: hollow_section_modulus
  defines: shaft_section_modulus
  title: {en: Section modulus of the hollow shaft in torsion, zh: 空心轴的抗扭截面系数}
  symbol: WT
  when: given(hollow_shaft_bore)
  unit: mm^3
  formula: pi * max(seat_diameter ** 4 - hollow_shaft_bore ** 4, 1 [mm] ** 4) / (16 * seat_diameter)

- id: equivalent_running_torque
  defines: shaft_torque
  title: {en: Running torque and bending moment together, zh: 工作转矩与弯矩的当量转矩}
  when: given(bending_moment)
  unit: N·m
  formula: sqrt(nominal_torque ** 2 + bending_moment ** 2)

- id: highest_torque_in_shaft
  title: {en: Highest torque in the shaft, zh: 轴的最大转矩}
  symbol: Tsh
  unit: N·m
  cases:
    - {when: given(peak_torque), formula: design_torque}
    - {when: design_torque >= usual_overload * nominal_torque, formula: design_torque}
    - formula: max(design_torque, usual_overload * nominal_torque)
      assume: {en: "a start or a stall doubles the running torque; `peak_torque` replaces this", zh: 启动或堵转时的转矩按工作转矩的两倍计，可用 `peak_torque` 代替}

- id: equivalent_peak_torque
  defines: shaft_peak_torque
  title: {en: Peak torque and bending moment together, zh: 峰值转矩与弯矩的当量转矩}
  symbol: Tsp
  unit: N·m
  formula: sqrt(highest_torque_in_shaft ** 2 + design_bending_moment ** 2)

- id: shaft_does_not_yield
  overrides: Each size is made for one shaft, so the shaft is known even where it is not stated.
  reported_as: shaft_strength
  covers: shaft_failure
  title: {en: The shaft carries the peak torque, zh: 轴能承受峰值转矩}
  source:
    ref: policy
    at:
      en: the shaft that a locking assembly is made for fails where its peak shear stress, with any bending, is above its yield strength in shear over the static safety factor
      zh: 与胀套相配的轴，其峰值切应力（计入弯矩）超过剪切屈服强度除以静强度安全系数时，判为不合格
  when: known(seat_diameter)
  require: shaft_peak_shear <= shaft_peak_limit
