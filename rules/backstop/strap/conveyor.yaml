# The power of the conveyor, which decides whether a strap may be used, and the warning that its belt runs back first.

- id: conveyor_power
  title: {en: Power of the conveyor, zh: 输送机功率}
  source: {ref: mechanics}
  unit: kW
  cases:
    - {when: given(power), formula: power}
    - {when: given(torque) and known(shaft_speed), formula: "torque * shaft_speed / 1 [rad]"}
    - {formula: lift_power}

- id: strap_runs_back
  title:
    en: The belt runs back some way before the strap wedges, and further on a larger pulley.
    zh: 止动带楔入前输送带先倒转一段，滚筒越大，倒转越长。
  source: {ref: zhang2000, at: {en: "section 4.6, belt-strap backstops", zh: 第 4.6 节，带式逆止器}}
  for: series.rolls_back
  warn: "true"
