# Declares brakes: the shared folders that they use, and the checks that a pass must include.

- id: brake
  title: {en: Brake, zh: 制动器}
  component:
    uses: [drive, open_factor, ambient, parts, rated, shafts, keys]
    essential: [torque]
    lightest_by: size.mass
    headline: [load_shaft_torque, shaft_load_torque, design_torque, set_torque, clamping_force, slip_power]
    running_load: nominal_torque
    factors:
      - {value: safety_factor, multiplied: true}
      - {value: holding_torque, per: shaft_load_torque, multiplied: true}
    chart: [speed, torque]
    starter: YWZ5
    aliases: [刹车, 抱闸, 制动装置]
