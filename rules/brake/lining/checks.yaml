# Whether pressure and pv are within the lining's limits. The catalogue does not say which lining most brakes have,
# so the usual lining can pass a brake, and fails one only in a long slip. Otherwise it warns until the lining is stated.

- this_file:
    source: {ref: zhang2000, at: {en: "chapter 3, section 3(3); table 3-4", zh: 第 3 章第 3 节（3）；表 3-4}}
    for: series.family in ['drum', 'disc']

- id: pressure_is_binding
  title: {en: The pressure can fail the brake, zh: 比压可据以判为不合格}
  formula: given(allowable_pressure) or lining_stated or (long_slip and series.family == 'drum')

- id: pv_is_binding
  title: {en: The pv value can fail the brake, zh: pv 值可据以判为不合格}
  formula: given(allowable_pv) or lining_stated or long_slip

- id: lining_pressure_check
  reported_as: lining_pressure
  title: {en: The lining pressure is within the limit, zh: 比压不超过许用值}
  when: pressure_is_binding
  covers: lining_overload
  require: lining_pressure <= pressure_limit

- id: pv_check
  reported_as: pv
  title: {en: The pv value is within the limit, zh: pv 值不超过许用值}
  when: pv_is_binding
  about: [speed]
  covers: lining_overload
  require: pv <= pv_limit

- id: pressure_of_unnamed_lining
  reported_as: lining_pressure
  title: {en: The lining pressure is within the limit, zh: 比压不超过许用值}
  when: not pressure_is_binding
  about: [allowable_pressure]
  covers: lining_overload
  require: lining_pressure <= max(allowable_pressure, pressure_limit)

- id: pv_of_unnamed_lining
  reported_as: pv
  title: {en: The pv value is within the limit, zh: pv 值不超过许用值}
  when: not pv_is_binding
  about: [allowable_pv]
  covers: lining_overload
  require: pv <= max(allowable_pv, pv_limit)

- id: pressure_may_be_high
  title: {en: The pressure may be above the limit, zh: 比压可能超限}
  formula: known(set_torque) and (not known(lining_pressure > pressure_limit) or lining_pressure > pressure_limit)

- id: pv_may_be_high
  title: {en: The pv value may be above the limit, zh: pv 值可能超限}
  formula: known(set_torque) and given(speed) and (not known(pv > pv_limit) or pv > pv_limit)

- id: lining_overloaded
  title: {en: The usual lining may be overloaded, zh: 常用衬垫可能超载}
  formula: (not pressure_is_binding and pressure_may_be_high) or (not pv_is_binding and pv_may_be_high)

- id: lining_load
  title:
    en: The lining's pressure or pv may be above the limits of table 3-4 for the usual lining. Have the maker confirm it, or state `lining` to get a size within them.
    zh: 衬垫的比压或 pv 值可能超过表 3-4 对常用材料的许用值。请制造厂确认，或给出 `lining` 以选出不超限的规格。
  warn: lining_overloaded

- id: hard_on_its_lining
  title: {en: Works its lining hard, zh: 衬垫负荷偏大}
  when: lining_overloaded
  prefer: -2
