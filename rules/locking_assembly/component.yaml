# Locking assemblies and shrink discs hold a hub on a plain shaft by friction.

- id: locking_assembly
  title: {en: Locking assembly, zh: 胀紧联结套}
  component:
    uses: [drive, machine, shafts, open_factor, ambient, parts, rated]
    essential: [torque]
    lightest_by: size.mass
    headline: [nominal_torque, design_torque, resultant_force]
    running_load: nominal_torque
    factors:
      - {value: load_factor}
      - {value: design_torque, per: nominal_torque, multiplied: true}
    chart: [bore, torque]
    starter: Z2
    aliases: [胀套, 胀紧套, 胀紧联接套, 涨紧套, 锁紧盘, shrink disc, shrink disk, locking device, keyless bushing, clamping set, 涨套, 胀紧连接套]
