title: {en: Crane hoist, zh: 起重机起升机构}
note:
  en: >-
    One brake closes on the motor's coupling. The rope drum runs in bearings of its own, so C2 carries torque alone.
    The motor is sized on steady lifting; its heating is not checked.
  zh: 一台制动器作用于电动机侧的联轴器。卷筒有独立的轴承，C2 只传递转矩。电动机按稳态起升功率选取，未作发热校核。
figures:
  - {name: load_mass, example: 10t, title: {en: Lifted mass with the hook block, zh: 起升质量（含吊具）}}
  - {name: lifting_speed, example: 8}
  - {name: reeving, example: 3}
  - {name: rope_drum_diameter, example: 400}
  - {name: hoist_duty, example: M5}
keys: {machine: main_hoist}
line:
  - {tag: C1, component: coupling}
  - {tag: B1, component: brake}
  - {tag: G1, stage: reducer}
  - {tag: C2, component: coupling}
