# The coupling component: the shared folders that it uses, and how a designation marks its bores.

- id: coupling
  title: {en: Coupling, zh: 联轴器}
  component:
    default: true
    uses: [drive, machine, ka_table, hubs, shafts, keys, hub_keys, open_factor, ambient, parts, rated]
    essential: [torque]
    lightest_by: size.mass
    headline: [nominal_torque, design_torque, natural_frequency, resonance_speed]
    running_load: nominal_torque
    factors:
      - {value: machine_factor}
      - {value: ka_factor}
      - {value: makers_service_factor}
      - {value: barrel_load_factor}
      - {value: js_service_factor}
      - {value: lak_service_factor}
      - {value: lj_service_factor}
      - {value: pl_load_factor}
      - {value: swc_load_factor}
      - {value: swp_load_factor}
      - {value: swz_load_factor}
      # Some methods divide by a factor of their own, and a pack's method may read none of the above.
      - {value: design_torque, per: steady_torque, multiplied: true}
    chart: [speed, torque]
    starter: TL
    aliases: [联轴节]
    marking:
      inputs: [driver_shaft, driven_shaft]
      bore_type_inputs: [driver_bore_type, driven_bore_type]
      bore_codes: [Y, J, J1, Z, Z1]
      keyway_codes: [A, B, B1, C, D, U]
      keyway_inputs: [driver_keyway, driven_keyway]
      length_inputs: [driver_bore_length, driven_bore_length]
      unmarked_keyway: {"": A, Y: A, J: A, J1: A, Z: C, Z1: C}
      listed_in: [size.bores, size.driven_bores]
