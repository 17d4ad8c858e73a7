# Declares clutches: the shared folders that they use, and the checks that a pass must include.

- id: clutch
  title: {en: Clutch, zh: 离合器}
  component:
    uses: [drive, machine, ka_table, open_factor, ambient, parts, rated, slipping, shafts, keys]
    essential: [torque]
    lightest_by: size.mass
    headline: [nominal_torque, design_torque, mean_rubbing_speed]
    running_load: nominal_torque
    factors:
      - {value: duty_factor, multiplied: true}
      - {value: peak_setting, per: sizing_torque, multiplied: true, when: not peak_is_stated}
      # The design torque of a limiter is its setting, which the factor has raised unless the user states it.
      - {value: design_torque, per: sizing_torque, when: rubs or not has_setting}
    chart: [speed, torque]
    starter: DLM3
    aliases: [freewheel, overrunning clutch, friction clutch, electromagnetic clutch, 单向离合器, 气动离合器, 摩擦离合器, 牙嵌离合器, 电磁离合器, 超越离合器, 离心离合器, 安全离合器, 磁粉离合器]
