# Readings that settle a row of a plant's list which would otherwise be undetermined. The result shows the one that was taken.
# One that gives a pass is heavier than anything that the row may mean. One that gives a failure is what a designer would size for.
source:
  ref: policy
  at: {en: "what is assumed where a list is silent and the verdict turns on it", zh: 清单未写明而结论取决于此时所作的假定}

# `asked` are the keys of which the result asks for one. With `among`, the name must mean these and no others.
last_resorts:
  - asked: [machine]
    among: [belt_conveyor_uniform, belt_conveyor_uneven]
    take: {machine: belt_conveyor_uneven}
    gives: [fail]
    note: &uneven
      en: The list does not say that the feed is even, so the conveyor is taken to be unevenly loaded.
      zh: 清单未写明给料均匀，故按不均匀加载的输送机计。
  - asked: [machine]
    among: [screw_conveyor_uniform, screw_conveyor_uneven]
    take: {machine: screw_conveyor_uneven}
    gives: [fail]
    note: *uneven
  - asked: [machine]
    among: [agitator_pure_liquid, agitator_liquid_and_solids, agitator_variable_density, agitator_viscous]
    take: {machine: agitator_variable_density}
    gives: [fail]
    note:
      en: The list does not say what is stirred, so it is taken to be a liquid of varying density.
      zh: 清单未写明搅拌的介质，故按可变密度液体计。
  - asked: [machine]
    among: [gravity_discharge_elevator, centrifugal_discharge_elevator, hopper_elevator]
    take: {machine: hopper_elevator}
    gives: [fail]
    note:
      en: The list does not say how the elevator discharges, so it is taken to be of the heaviest kind.
      zh: 清单未写明提升机的卸料方式，故按载荷最重的一种计。

  - asked: [spider]
    take: {spider: 92A}
    gives: [fail]
    note:
      en: No spider is named, so it is taken to be the softest, of 92 Shore A. A harder one may pass; write its grade after the size.
      zh: 未注明弹性体硬度，故按最软的邵氏 92A 计。较硬的弹性体可能合格，请在型号后写明硬度。

  # In GB/T 3852 a marking that names no keyway has the single key of type A.
  - asked: [keyway]
    take: {keyway: A}
    gives: [fail]
    note:
      en: No keyway is named, so each hub is taken to have one key, as in GB/T 3852. Two keys or an interference fit may pass.
      zh: 未注明键槽型式，故按 GB/T 3852 取 A 型单键。双键或过盈配合可能合格。

  # The heaviest factor that any table gives is the textbook's 3.1. A machine that is "above 2.75" may lie beyond it, so 4 is asked for.
  # Universal joints, rope drums and other components have factors of their own, which reach 15.
  - asked: [machine, service_factor]
    components: [coupling]
    not_for: {family: [universal, barrel]}
    take: {service_factor: 4}
    gives: [pass]
    note:
      en: No service factor is known for this machine, so 4 is taken, which is above that of every machine in the tables for such couplings.
      zh: 此工作机的工况系数不详，故取 4，高于此类联轴器各表中任何工作机的系数。
