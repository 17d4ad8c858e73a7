# For every component that takes a `machine`. One with classes of its own defines `shock_is_stated` for itself.

- this_file:
    source: {ref: jbt7511-1994, at: "Zhang 2000, table 1-6"}

- id: shock_is_stated
  title: {en: The shock of the machine is stated, zh: 已给出工作机的冲击程度}
  fallback: true
  formula: given(service_factor)

- id: open_factor
  title: {en: The machine's factor has an upper end, zh: 工作机的系数有上限}
  note:
    en: A figure that another table has for such a machine can fail a part, and cannot pass one.
    zh: 其他表格对此类工作机给出的数值可据以判为不合格，但不能据以判为合格。
  when: given(machine.service_factor) and not known(machine.service_factor)
  covers: open_shock
  undetermined: not shock_is_stated
  refer:
    en: this machine's factor is printed only as above 2.75; give `service_factor` (as a guide, the textbook's heaviest class has 3.1)
    zh: 此工作机的系数仅印作“大于 2.75”；请给出 `service_factor`（供参考：教材中最重一类为 3.1）

- id: open_shock
  failure_mode: true
  title: {en: shock beyond the table of factors, zh: 超出系数表范围的冲击}
  when: given(machine.service_factor) and not known(machine.service_factor) and not shock_is_stated
