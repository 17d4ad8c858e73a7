# No heat capacity is printed. It is bounded from the circuit diameter: the least can pass a start, and the most can fail one.

- id: circuit_cube
  title: {en: Cube of the circuit diameter, zh: 有效直径的三次方}
  symbol: VD
  source:
    ref: policy
    at:
      en: a coupling outside the catalogue is given the smallest circuit that any listed coupling has for its power, a coefficient of 13 in the diameter formula
      zh: 目录外偶合器的有效直径按直径公式取系数 13 估算，即表列产品在同等功率下的最小值
  unit: m³
  cases:
    - when: series.stand_in
      formula: (13 [m] * ((band_top / 1.15 [kW]) / (speed / 1 [r/min]) ** 3) ** 0.2) ** 3
    - formula: size.circuit_diameter ** 3

- id: least_fill
  title: {en: Least fill, zh: 最小充液量}
  symbol: Vmin
  source:
    ref: policy
    at:
      en: where no fill is printed, it is at least 70 L for each m³ of the circuit diameter cubed; the printed least fills give 71 to 98
      zh: 未给出充液量时，按有效直径的三次方每 m³ 不少于 70 L 计；表列最小充液量为 71～98 L
  unit: L
  formula: first(size.fluid_fill_min, 70 [L/m³] * circuit_cube)

- id: fluid_heat_per_litre
  title: {en: Heat capacity of a litre of the fluid, zh: 每升工作液体的热容量}
  symbol: cf
  source:
    ref: policy
    at:
      en: a litre of oil is taken to hold 1.3 kJ/K (0.8 kg at 1.67 kJ/(kg·K), the low end for mineral oils), and a litre of water 4 kJ/K
      zh: 每升油的热容量取 1.3 kJ/K（0.8 kg，比热容取矿物油的下限 1.67 kJ/(kg·K)），每升水取 4 kJ/K
  unit: kJ/(L·K)
  by: series.working_fluid
  table: {oil: 1.3, water: 4}

- id: least_heat_capacity
  title: {en: Least heat capacity, zh: 热容量的下限}
  source:
    ref: policy
    at:
      en: >-
        a start heats at least the least fill, and 520 kg of metal for each m³ of the circuit diameter cubed (the lightest listed coupling)
        at 0.5 kJ/(kg·K), the specific heat of steel and little over half that of aluminium
      zh: 启动发热至少由最小充液量和金属共同吸收；金属按有效直径的三次方每 m³ 520 kg（表列最轻者）计，比热容取钢的 0.5 kJ/(kg·K)，略高于铝的一半
  unit: kJ/K
  formula: least_fill * fluid_heat_per_litre + 520 [kg/m³] * circuit_cube * 0.5 [kJ/(kg·K)]

- id: greatest_fluid_heat_per_litre
  title: {en: Greatest heat capacity of a litre of the fluid, zh: 每升工作液体热容量的上限}
  source:
    ref: policy
    at:
      en: >-
        a start heats at most, in each chamber, 1200 kg of aluminium at 0.9 kJ/(kg·K) and 175 L of fluid at 4.2 kJ/K a litre for water or 2 for oil,
        for each m³ of the circuit diameter cubed; no listed coupling is heavier or holds more
      zh: >-
        每个工作腔吸收启动发热的，按有效直径的三次方每 m³ 至多为 1200 kg 铝（0.9 kJ/(kg·K)）和 175 L 工作液体（每升水 4.2 kJ/K，每升油 2 kJ/K）；表列产品均不超过此值
  unit: kJ/(L·K)
  formula: 4.2 [kJ/(L·K)] if series.working_fluid == 'water' else 2 [kJ/(L·K)]

- id: greatest_chamber_heat_capacity
  title: {en: Greatest heat capacity of one chamber, zh: 单个工作腔热容量的上限}
  source:
    ref: policy
    at:
      en: >-
        a start heats at most, in each chamber, 1200 kg of aluminium at 0.9 kJ/(kg·K) and 175 L of fluid at 4.2 kJ/K a litre for water or 2 for oil,
        for each m³ of the circuit diameter cubed; no listed coupling is heavier or holds more
      zh: >-
        每个工作腔吸收启动发热的，按有效直径的三次方每 m³ 至多为 1200 kg 铝（0.9 kJ/(kg·K)）和 175 L 工作液体（每升水 4.2 kJ/K，每升油 2 kJ/K）；表列产品均不超过此值
  unit: kJ/K
  formula: circuit_cube * (1200 [kg/m³] * 0.9 [kJ/(kg·K)] + 175 [L/m³] * greatest_fluid_heat_per_litre)

- id: greatest_heat_capacity
  title: {en: Greatest heat capacity, zh: 热容量的上限}
  source:
    ref: policy
    at:
      en: >-
        a start heats at most, in each chamber, 1200 kg of aluminium at 0.9 kJ/(kg·K) and 175 L of fluid at 4.2 kJ/K a litre for water or 2 for oil,
        for each m³ of the circuit diameter cubed; no listed coupling is heavier or holds more
      zh: >-
        每个工作腔吸收启动发热的，按有效直径的三次方每 m³ 至多为 1200 kg 铝（0.9 kJ/(kg·K)）和 175 L 工作液体（每升水 4.2 kJ/K，每升油 2 kJ/K）；表列产品均不超过此值
  unit: kJ/K
  formula: fluid_chamber_count * greatest_chamber_heat_capacity

- id: makers_heat_capacity
  title: {en: The maker's heat capacity, zh: 制造厂给出的热容量}
  source: {ref: zhang2000, at: tables 1-230 to 1-242}
  unit: kJ/K
  refer:
    en: no heat capacity is listed, and only {least_heat_capacity} kJ/K is certain; ask the maker, and audit the part with that figure as `heat_capacity`
    zh: 资料未给出热容量，只能保证 {least_heat_capacity} kJ/K；请咨询制造厂，并以 `heat_capacity` 给出其数值后审核

- id: coupling_heat_capacity
  title: {en: Heat capacity, zh: 偶合器的热容量}
  symbol: C
  source: {ref: mechanics}
  note:
    en: A variable-speed coupling may have a tank and a cooler, so its capacity has no upper bound; nor has that of a part outside the catalogue.
    zh: 调速型偶合器可能带有油箱和冷却器，故其热容量不设上限；目录外的零件亦然。
  unit: kJ/K
  cases:
    - {when: given(heat_capacity), formula: heat_capacity}
    - {when: controls_speed or series.stand_in, formula: "max(makers_heat_capacity, least_heat_capacity)"}
    - formula: min(max(makers_heat_capacity, least_heat_capacity), greatest_heat_capacity)
