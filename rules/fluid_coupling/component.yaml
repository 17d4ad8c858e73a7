# Declares fluid couplings: the shared folders that they use, and the checks that a pass must include.

- id: fluid_coupling
  title: {en: Fluid coupling, zh: 液力偶合器}
  component:
    uses: [drive, machine, shafts, keys, open_factor, ambient, parts]
    essential: [power]
    lightest_by: size.mass
    headline: [design_power, standard_circuit_diameter, stall_torque]
    running_load: nominal_torque
    factors:
      - {value: design_power, per: input_power, multiplied: true}
    chart: [speed, power]
    starter: YOX
    aliases: [液力耦合器, 液力联轴器, 偶合器, 耦合器, hydrodynamic coupling, hydraulic coupling, fluid drive, turbo coupling, 液偶, 液耦]
    marking:
      inputs: [driver_shaft, driven_shaft]
