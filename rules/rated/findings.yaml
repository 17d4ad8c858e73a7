# Audit findings on a design report's own figures: slips of arithmetic or of units, and a part that is larger than it need be.

- this_file:
    source: {ref: policy, at: {en: audit, zh: 选型审核}}

- id: claim_ratio
  title: {en: Stated design torque over the calculated one, zh: 所填计算转矩与计算值之比}
  formula: claimed_design_torque / design_torque

- id: claim_is_unit_slip
  title: {en: The stated design torque is 1000 times too large or too small, zh: 所填计算转矩相差 1000 倍}
  formula: 500 < claim_ratio < 2000 or 500 < 1 / claim_ratio < 2000

- id: arithmetic_mismatch
  title:
    en: The stated design torque, {claimed_design_torque} N·m, does not follow from the duty, which gives {design_torque} N·m.
    zh: 所填计算转矩 {claimed_design_torque} N·m 与按工况算得的 {design_torque} N·m 不符。
  source: {ref: policy, at: {en: 2 % allows for rounding, zh: 留 2% 作为圆整误差}}
  finding: abs(claim_ratio - 1) > 0.02 and not claim_is_unit_slip

- id: unit_slip
  reported_as: arithmetic_mismatch
  title:
    en: The stated design torque, {claimed_design_torque} N·m, is about 1000 times off the calculated {design_torque} N·m. Are N·mm, N·m and kN·m mixed up?
    zh: 所填计算转矩 {claimed_design_torque} N·m 与计算值 {design_torque} N·m 约差 1000 倍，是否混淆了 N·mm、N·m 和 kN·m？
  finding: claim_is_unit_slip

- id: oversized
  title:
    en: It is rated {size.rated_torque} N·m for a design torque of {design_torque} N·m, and a lighter size passes.
    zh: 额定转矩 {size.rated_torque} N·m，而计算转矩仅 {design_torque} N·m；更小的规格即可满足。
  source: {ref: policy, at: {en: three times the design torque is more than one step of a series, zh: 达到计算转矩的 3 倍，已超过系列中一级规格的级差}}
  finding: size.rated_torque > 3 * design_torque
  if_smaller_passes: true
