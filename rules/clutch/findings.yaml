# What an audit finds wrong with the stated service factor, design torque or size. None of it changes a verdict.

- this_file:
    source: {ref: zhang2000, at: section 1.3}

- id: lowest_factor
  title: {en: Lowest service factor that the source allows, zh: 资料允许的最小工况系数}
  source: {ref: zhang2000, at: {en: table 2-1 and section 3.8, zh: 表 2-1 及第 3.8 节}}
  cases:
    - when: series.purpose == 'overload'
      by: series.family
      table: {shear_pin: 1.4, jaw: 1.35, ball_detent: 1.2, disc: 1.2}
    - when: factor_row == 'unlisted' and given(machine.ka_class)
      formula: min(textbook_factor, first(machine.service_factor, textbook_factor))
    - {when: factor_row == 'unlisted', formula: machine.service_factor}
    - by: factor_row
      table:
        machine_tool: 1.3
        crank_press: 1.1
        vehicle: 1.2
        tractor: 1.5
        ship: 1.3
        handling_loaded: 1.35
        handling_unloaded: 1.25
        textile: 1.2
        farm: 2
        excavating: 1.2
        drilling: 2
        pump_fan_press: 1.3
        metals_mining: 1.8

- id: low_service_factor
  title:
    en: The stated service factor, {service_factor}, is below the lowest that the source gives for this duty, {lowest_factor}.
    zh: 所填工况系数 {service_factor} 低于资料对此工况给出的最小值 {lowest_factor}。
  source: {ref: zhang2000, at: {en: table 2-1 and section 3.8, zh: 表 2-1 及第 3.8 节}}
  finding: service_factor < lowest_factor

- id: below_table_factor
  title:
    en: The stated service factor, {service_factor}, is below the lowest that the source gives for this duty, {lowest_factor}.
    zh: 所填工况系数 {service_factor} 低于资料对此工况给出的最小值 {lowest_factor}。
  source: {ref: zhang2000, at: {en: table 2-1 and section 3.8, zh: 表 2-1 及第 3.8 节}}
  warn: given(service_factor) and service_factor < lowest_factor

- id: clutch_factor_has_a_basis
  title: {en: "A machine, its class or a service factor is stated", zh: 给出了工作机、机械类别或工况系数}
  formula: given(machine) or given(machine_class) or given(service_factor)

- id: no_service_factor
  title:
    en: Neither the machine nor a service factor is stated, so the design torque is not known.
    zh: 既未给出工作机也未给出工况系数，无法确定计算转矩。
  finding: not known(design_torque) and not known(duty_factor) and not clutch_factor_has_a_basis

- id: claimed_torque_is_kt_alone
  title: {en: "The stated design torque is K T, within 2 %", zh: 所填计算转矩与 K T 相差不超过 2%}
  formula: abs(claimed_design_torque / factored_torque - 1) <= 0.02

- id: no_slip_factors
  title:
    en: The stated design torque is K T alone. For a friction clutch it must also be divided by Km and Kv.
    zh: 所填计算转矩只计入了 K；摩擦离合器还须除以 Km 和 Kv。
  finding: rubs and claimed_torque_is_kt_alone and design_torque > 1.02 * claimed_design_torque

- id: oversized
  overrides: centrifugal clutches and shear pins have no rated torque of their own
  title:
    en: It carries {torque_capacity} N·m for a design torque of {design_torque} N·m, and a lighter size passes.
    zh: 可传递转矩 {torque_capacity} N·m，而计算转矩仅 {design_torque} N·m；更小的规格即可满足。
  source: {ref: policy, at: {en: three times the design torque is more than one step of a series, zh: 达到计算转矩的 3 倍，已超过系列中一级规格的级差}}
  finding: torque_capacity > 3 * design_torque
  if_smaller_passes: true
