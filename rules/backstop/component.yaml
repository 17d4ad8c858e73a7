# Declares backstops: the shared folders that they use, and the checks that a pass must include.

- id: backstop
  title: {en: Backstop, zh: 逆止器}
  component:
    uses: [drive, shafts, keys, open_factor, ambient, parts, rated]
    essential: [torque]
    lightest_by: size.mass
    headline: [holding_torque, design_torque, stop_force]
    running_load: nominal_torque
    factors:
      - {value: duty_factor}
      - {value: design_torque, per: holding_torque * share, multiplied: true}
    chart: [speed, torque]
    starter: NJ
    aliases: [holdback, hold back, back stop, anti-runback, 防逆转装置, 停止器, 止逆器, 逆止装置]
    marking:
      inputs: [shaft]
      listed_in: [size.bores]
