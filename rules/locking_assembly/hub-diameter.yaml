# How thick the hub around an assembly must be. It is read from table 1-225 at the hub's yield strength,
# and a hub that the table does not list is worked out as a thick-walled cylinder.

- this_file:
    source: {ref: zhang2000, at: table 1-225}

- id: hub_is_tabulated
  title: {en: The hub is listed in table 1-225, zh: 表 1-225 列有此轮毂}
  formula: >-
    (assemblies == 1 and given(size.hub_diameter_min))
    or (assemblies == 2 and given(size.hub_diameter_min_pair))

- id: hub_strength
  title: {en: Yield strength of the hub, zh: 轮毂的屈服强度}
  symbol: σN
  source:
    ref: policy
    at:
      en: a hub of unstated material is taken to be of mild or cast steel with a yield strength of 225 N/mm², a little under the 240 of Q235
      zh: 未给出材料的轮毂按屈服强度 225 N/mm² 的低碳钢或铸钢计，略低于 Q235 的 240 N/mm²
  unit: N/mm²
  cases:
    - {when: given(hub_yield), formula: hub_yield}
    - value: 225
      assume: {en: "a hub of mild or cast steel, not of grey iron or aluminium; `hub_yield` replaces this", zh: 按低碳钢或铸钢轮毂计，不适用于灰铸铁和铝；可用 `hub_yield` 代替}

- id: yield_left_for_clamping
  title: {en: Yield strength left for the clamping pressure, zh: 扣除径向力和弯矩后可用于胀紧压力的屈服强度}
  symbol: σe
  source: {ref: mechanics}
  note:
    en: A hub's diameter depends on the ratio of pressure to strength, so more pressure is read as less strength.
    zh: 轮毂外径取决于压力与强度之比，故压力增大可折算为强度降低。
  unit: N/mm²
  formula: hub_strength / pressure_rise

- id: column_yield
  title: {en: Yield strength at which the table is read, zh: 查表所用的屈服强度}
  note: {en: A stronger hub takes the last column., zh: 强度更高的轮毂按最后一列取值。}
  unit: N/mm²
  formula: min(yield_left_for_clamping, 500 [N/mm²])

- id: hub_diameter_between_columns
  title: {en: "Hub diameter, interpolated between two columns", zh: 两列之间插值得到的轮毂外径}
  symbol: DN1
  unit: mm
  cases:
    - {when: assemblies == 1, formula: "at(size.hub_diameter_min, column_yield)"}
    - formula: at(size.hub_diameter_min_pair, column_yield)

- id: hub_diameter_in_next_column
  title: {en: Hub diameter in the next stronger column, zh: 强度较高的相邻一列的轮毂外径}
  symbol: DN2
  unit: mm
  cases:
    - when: assemblies == 1
      formula: at(size.hub_diameter_min, point_above(size.hub_diameter_min, column_yield))
    - formula: at(size.hub_diameter_min_pair, point_above(size.hub_diameter_min_pair, column_yield))

- id: listed_hub_diameter
  title: {en: Listed hub diameter, zh: 表列轮毂外径}
  symbol: DN,min
  note:
    en: The curve is convex, so a straight line between two columns is safe. A hub too weak for the table needs at least its first column.
    zh: 曲线下凸，两列之间直线插值偏于安全。屈服强度低于表列范围时，外径不小于第一列的值。
  unit: mm
  formula: max(hub_diameter_between_columns, hub_diameter_in_next_column)

- id: sizing_pressure
  title: {en: Contact pressure that the hub is sized for, zh: 轮毂计算所用的轴面压力}
  source: {ref: mechanics}
  unit: N/mm²
  cases:
    - {when: known(size.shaft_pressure) or series.stand_in, formula: size.shaft_pressure}
    - formula: highest_pressure_of_type

- id: hub_pressure
  title: {en: Design pressure in the hub bore, zh: 轮毂孔内的计算压力}
  source: {ref: policy, at: {en: "with a tenth added, the thick-walled cylinder covers every hub of table 1-225", zh: 加大 10% 后，厚壁圆筒公式的结果可涵盖表 1-225 的所有轮毂}}
  note: {en: The same radial force acts on the shaft and on the hub., zh: 作用在轴和轮毂上的径向力相等。}
  unit: N/mm²
  formula: 1.1 * sizing_pressure * seat_diameter / size.outer_diameter

- id: unlisted_hub_diameter
  title: {en: The maker's hub diameter, zh: 制造厂规定的轮毂外径}
  unit: mm
  refer: {en: "no hub is listed for this type, number of assemblies and strength; ask the maker", zh: 未列出该型式、该数量胀套在此强度下的轮毂尺寸，请咨询制造厂}

- id: thick_cylinder_diameter_ratio
  title: {en: Outer diameter over bore of a thick-walled cylinder at yield, zh: 厚壁圆筒达到屈服时的外径与内径之比}
  source: {ref: mechanics}
  formula: sqrt((yield_left_for_clamping + hub_pressure) / (yield_left_for_clamping - hub_pressure))

- id: sufficient_hub_diameter
  title: {en: Sufficient hub diameter, zh: 足够的轮毂外径}
  source: {ref: mechanics}
  note:
    en: >-
      Unlisted hubs are thick-walled cylinders whose hoop stress reaches the yield strength. Table 1-225 follows the same curve at a lower pressure.
      Within a tenth of the yield strength the curve is too steep to use.
    zh: 未列出的轮毂按周向应力达到屈服强度的厚壁圆筒计算；表 1-225 符合同一曲线，但所计压力较低。压力与屈服强度相差不到一成时曲线过陡，不予采用。
  unit: mm
  cases:
    - {when: hub_is_tabulated and known(listed_hub_diameter), formula: listed_hub_diameter}
    - when: yield_left_for_clamping > 1.1 * hub_pressure
      formula: 1 [mm] * ceil(size.outer_diameter / 1 [mm] * thick_cylinder_diameter_ratio)
    - {formula: unlisted_hub_diameter}

- id: stronger_hub_diameter
  title: {en: Hub diameter in a stronger material, zh: 采用强度更高的材料时的轮毂外径}
  unit: mm
  refer:
    en: a hub of mild steel needs more; give `hub_yield`
    zh: 低碳钢轮毂需要更大的外径；请给出 `hub_yield`

- id: thinner_hub_diameter
  title: {en: The maker's hub diameter, zh: 制造厂规定的轮毂外径}
  source: {ref: mechanics}
  unit: mm
  refer:
    en: a hub of {sufficient_hub_diameter} mm would pass; for a thinner one use a stronger steel or ask the maker
    zh: 轮毂外径达到 {sufficient_hub_diameter} mm 即合格；更薄的轮毂须改用强度更高的钢，或咨询制造厂

- id: thinnest_listed_hub
  title: {en: Hub diameter in the strongest listed material, zh: 表列最高强度下的轮毂外径}
  unit: mm
  cases:
    - {when: given(size.hub_diameter_min), formula: "max(size.outer_diameter, at(size.hub_diameter_min, 500 [N/mm²]))"}
    - formula: size.outer_diameter

# The three diameters above that `refer` to someone are unknown, so `max(low, min(unknown, high))` is "somewhere from low to high".
# A hub passes at `high` or more, fails below `low`, and is undetermined between them.

- id: smallest_hub_diameter
  title: {en: Smallest hub diameter, zh: 最小轮毂外径}
  unit: mm
  cases:
    # A part outside the catalogue whose pressure is not known.
    - when: series.stand_in and not known(hub_pressure)
      formula: max(size.outer_diameter, sufficient_hub_diameter)
    # No steel is stated. A hub that is too thin for mild steel may still do in a stronger one.
    - when: not given(hub_yield)
      formula: max(thinnest_listed_hub, min(stronger_hub_diameter, sufficient_hub_diameter))
    # A steel that is weaker than the table lists needs at least the table's first column.
    - when: hub_is_tabulated and known(sufficient_hub_diameter) and assemblies == 1 and column_yield < 200 [N/mm²]
      formula: min(max(thinner_hub_diameter, hub_diameter_in_next_column), sufficient_hub_diameter)
    # The table lists the hub.
    - when: hub_is_tabulated and known(sufficient_hub_diameter)
      formula: min(listed_hub_diameter, sufficient_hub_diameter)
    - when: hub_is_tabulated
      formula: max(size.outer_diameter, listed_hub_diameter)
    # The table does not list it. The thick-walled cylinder is enough, and only the maker can permit less.
    - when: known(sufficient_hub_diameter)
      formula: max(size.outer_diameter, min(thinner_hub_diameter, sufficient_hub_diameter))
    - formula: max(size.outer_diameter, min(unlisted_hub_diameter, sufficient_hub_diameter))
