# Safety couplings slip or release at a set torque, and so protect the drive.

- id: safety_coupling
  title: {en: Safety coupling, zh: 安全联轴器}
  component:
    uses: [drive, machine, ka_table, hubs, open_factor, ambient, parts, rated, slipping, shafts, keys, hub_keys]
    essential: [torque]
    lightest_by: size.mass
    headline: [nominal_torque, design_torque]
    running_load: nominal_torque
    factors:
      - {value: load_factor}
      - {value: working_setting, per: "nominal_torque if known(nominal_torque) else first(max_working_torque, 0)", multiplied: true}
      - {value: peak_setting, per: "nominal_torque if known(nominal_torque) else first(max_working_torque, 0)", multiplied: true}
      - {value: tabled_torque, per: "nominal_torque if known(nominal_torque) else first(max_working_torque, 0)", multiplied: true}
      - {value: design_torque, per: "nominal_torque if known(nominal_torque) else first(max_working_torque, 0)", when: given(max_working_torque) and given(slip_torque)}
    chart: [speed, torque]
    starter: AMN
    aliases: [torque limiter, 扭矩限制器, 转矩限制器, 过载保护联轴器, 安全联轴节]
    marking:
      inputs: [driver_shaft, driven_shaft]
      bore_type_inputs: [driver_bore_type, driven_bore_type]
      bore_codes: [Y, J, J1, Z, Z1]
      keyway_codes: [A, B, B1, C, D, U]
      keyway_inputs: [driver_keyway, driven_keyway]
      length_inputs: [driver_bore_length, driven_bore_length]
      unmarked_keyway: {"": A, Y: A, J: A, J1: A, Z: C, Z1: C}
      listed_in: [size.bores, size.driven_bores]
