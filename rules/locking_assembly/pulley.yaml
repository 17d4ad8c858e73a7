# A pulley or drum has a hub at each end. `assemblies` counts those in one hub.

- this_file:
    source:
      ref: policy
      at:
        en: no source shares the torque between the two hubs of a pulley, so the hub on the drive side takes all of it
        zh: 没有资料给出滚筒两端轮毂之间的转矩分配，故全部转矩由驱动侧轮毂承受

- id: may_be_pulley
  title: {en: The hub may be that of a pulley or drum, zh: 轮毂可能属于滚筒或卷筒}
  source:
    ref: policy
    at:
      en: on a conveyor, feeder, elevator or crane, a locking assembly is likely to hold a pulley or drum with a hub at each end
      zh: 输送机、给料机、提升机和起重机上的胀套，多用于两端各有一个轮毂的滚筒或卷筒
  cases:
    - {when: given(hubs), formula: hubs > 1}
    - {when: not given(machine), value: false}
    - when: machine in ['screw_conveyor_uniform', 'screw_conveyor_uneven', 'screw_feeder', 'disc_feeder', 'rotary_valve', 'crane_slewing']
      value: false
    - formula: machine.group in ['conveyor', 'feeder', 'elevator', 'crane'] or machine in ['dredge_conveyor', 'dredge_stacker']

- id: drive_side_takes_all
  title:
    en: The hub on the drive side is checked for the whole torque, since a shaft twists too much to share it with the far hub.
    zh: 驱动侧轮毂按承受全部转矩校核，因为轴的扭转变形使另一端的轮毂不能可靠地分担。
  warn: given(hubs) and hubs > 1

- id: all_in_one_hub
  title:
    en: The {assemblies} assemblies are taken to sit in a row in one hub. With one at each end of a pulley or drum, set `assemblies` to 1 and `hubs` to 2.
    zh: "{assemblies} 个胀套按串联装在同一轮毂内计。若滚筒两端各装一个，应将 `assemblies` 设为 1、`hubs` 设为 2。"
  source: {ref: zhang2000, at: table 1-224}
  warn: assemblies > 1

- id: stacked_or_spread
  covers: slipping
  title: {en: The assemblies that share the load sit in one hub, zh: 分担载荷的胀套装在同一轮毂内}
  when: assemblies > 1 and may_be_pulley and not given(hubs)
  undetermined: design_torque > size.rated_torque or resultant_force > grip_of_one
  refer:
    en: one assembly alone would slip, and one at each end of a pulley counts as one; if all {assemblies} sit in the same hub, confirm it by giving `hubs`
    zh: 单个胀套会打滑，而滚筒两端各装一个时只能按一个计；若 {assemblies} 个确实装在同一轮毂内，请给出 `hubs` 予以确认

- id: pulley_bends
  title:
    en: A pulley or drum bends its shaft, which lowers the torque that the joint holds. Give `bending_moment` to have that checked.
    zh: 滚筒或卷筒使轴弯曲，会降低联接可传递的转矩。给出 `bending_moment` 即可校核。
  source: {ref: ringfeder, at: {en: locking assemblies for bending loads, zh: 承受弯矩的胀套}}
  warn: may_be_pulley and not given(bending_moment)
