# The diameter formula is an estimate. It is shown and can warn; the maker's band decides.

- this_file:
    source: {ref: zhang2000, at: {en: "section 8, choosing a fluid coupling", zh: 第 8 节，液力偶合器的选择}}

- id: circuit_base
  title: {en: Fifth root of power over speed cubed, zh: 功率与转速三次方之比的五次方根}
  unit: mm
  formula: 1 [m] * ((1.05 * input_power / fluid_factor / 1 [kW]) / (speed / 1 [r/min]) ** 3) ** 0.2

- id: low_circuit_estimate
  title: {en: Lower estimate of the circuit diameter, zh: 有效直径估算下限}
  symbol: D
  unit: mm
  formula: (14 if controls_speed else 14.6) * circuit_base

- id: high_circuit_estimate
  title: {en: Upper estimate of the circuit diameter, zh: 有效直径估算上限}
  symbol: D
  unit: mm
  formula: (15 if controls_speed else 15.7) * circuit_base

- id: standard_circuit_diameter
  title: {en: Standard circuit diameter by formula, zh: 按公式估算的标准有效直径}
  source: {ref: zhang2000, at: table 1-228 (GB/T 5837-93)}
  note:
    en: The upper estimate, rounded up. The sizes 487 and 800, which are not recommended, and the optional 422, 463 and 510 are passed over.
    zh: 按估算上限向上圆整；不推荐的 487、800 和允许采用的 422、463、510 不在其列。
  unit: mm
  by: high_circuit_estimate
  bands:
    - {up_to: 125, value: 125}
    - {up_to: 140, value: 140}
    - {up_to: 160, value: 160}
    - {up_to: 180, value: 180}
    - {up_to: 200, value: 200}
    - {up_to: 220, value: 220}
    - {up_to: 250, value: 250}
    - {up_to: 280, value: 280}
    - {up_to: 320, value: 320}
    - {up_to: 360, value: 360}
    - {up_to: 400, value: 400}
    - {up_to: 450, value: 450}
    - {up_to: 500, value: 500}
    - {up_to: 560, value: 560}
    - {up_to: 650, value: 650}
    - {up_to: 750, value: 750}
    - {up_to: 875, value: 875}
    - {up_to: 1000, value: 1000}
    - {up_to: 1150, value: 1150}
    - {up_to: 1320, value: 1320}
    - {up_to: 1550, value: 1550}
    - {up_to: 1800, value: 1800}
    - {up_to: 2060, value: 2060}
    - {above: 2060, refer: {en: the standard diameters end at 2060 mm, zh: 标准有效直径最大为 2060 mm}}

- id: small_circuit
  title:
    en: Its {size.circuit_diameter} mm circuit is well below the {low_circuit_estimate} mm of the diameter formula; confirm the band with the maker.
    zh: 其有效直径 {size.circuit_diameter} mm 明显小于公式估算的 {low_circuit_estimate} mm，请向制造厂确认功率范围。
  source: {ref: policy, at: {en: "a circuit 5 % below the diameter formula is warned of, since that is more than a quarter in power", zh: 有效直径比公式估算值小 5% 即予提示，因功率已相差四分之一以上}}
  for: not series.twin_chamber and not series.sizing_guide
  warn: size.circuit_diameter < 0.95 * low_circuit_estimate
