# Readings that settle a row of a plant's list which would otherwise be undetermined. The result shows the one that was taken.
# One that gives a pass is heavier than anything that the row may mean. One that gives a failure is what a standard says an unmarked part is.
source:
  ref: policy
  at: {en: "what is assumed where a list is silent and the verdict turns on it", zh: 清单未写明而结论取决于此时所作的假定}

# `asked` are the keys of which the result asks for one.
last_resorts:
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

  # A taper bush cannot be bored out, so a hub that is on a thicker shaft than any bush takes is a bored one.
  - asked: [driver_hub_kind]
    take: {driver_hub_kind: B}
    if_others_fail: bore.driver
    gives: [pass]
    note:
      en: No taper bush of this size takes the driver shaft, so that hub is taken to be a bored one (B).
      zh: 此规格的锥套均装不上主动轴，故该端轮毂按直孔型（B）计。

  - asked: [driven_hub_kind]
    take: {driven_hub_kind: B}
    if_others_fail: bore.driven
    gives: [pass]
    note:
      en: No taper bush of this size takes the driven shaft, so that hub is taken to be a bored one (B).
      zh: 此规格的锥套均装不上从动轴，故该端轮毂按直孔型（B）计。
