# A clutch that prints only a maximum torque. Up to 60 % of it passes, more than all of it fails, and the rest is undetermined.

- this_file:
    source: {ref: policy, at: {en: "the dry disc clutches of Zhang 2000, table 2-24 are selected at 60 % of their full torque", zh: 张展 2000 表 2-24 的干式片式离合器按其全转矩的 60% 选用}}

- id: unconfirmed_dynamic_torque
  title: {en: Torque for engaging at speed, zh: 运转中接合的许用转矩}
  source: {ref: zhang2000, at: table 2-14}
  unit: N·m
  refer:
    en: the table prints only a maximum torque; ask the maker for the dynamic rating
    zh: 表中只给出最大转矩，请向制造厂索取动转矩

- id: trusted_share_of_maximum_torque
  title: {en: 60 % of the printed maximum, zh: 所列最大转矩的 60%}
  for: series.torque_basis == 'maximum'
  unit: N·m
  formula: 0.6 * size.rated_torque

- id: capacity_from_maximum
  defines: torque_capacity
  title: {en: Usable torque, zh: 可用转矩}
  note:
    en: Up to 60 % of a printed maximum passes, more than the maximum fails, and what lies between is undetermined.
    zh: 不超过所列最大转矩的 60 % 为合格，超过最大转矩为不合格，其间无法判定。
  for: series.torque_basis == 'maximum'
  formula: max(trusted_share_of_maximum_torque, min(size.rated_torque, unconfirmed_dynamic_torque))

- id: torque_within_maximum
  reported_as: torque
  covers: too_little_torque
  title: {en: The usable torque covers the design torque, zh: 计算转矩不超过可用转矩}
  source: {ref: policy, at: {en: "a clutch with only a maximum torque is selected at 60 % of it, like the dry disc clutches of Zhang 2000, table 2-24", zh: 仅给出最大转矩的离合器，参照张展 2000 表 2-24 的干式片式离合器，按其 60% 选用}}
  for: series.torque_basis == 'maximum'
  require: design_torque <= torque_capacity
