# Sketches of brakes and what they hold. They are not to scale.

- id: brake_wheels
  title: {en: "A brake drum with its shoes, and a disc with its pad", zh: 制动轮与制动瓦，制动盘与制动块}
  size: [320, 145]
  drawing:
    - {circle: [70, 58, 42]}
    - {arc: [70, 58, 47, -35, 35], pen: heavy}
    - {arc: [70, 58, 47, 145, 215], pen: heavy}
    - {circle: [70, 58, 9], pen: shaft}
    - {dimension: [70, 16, 70, 100], of: [drum_diameter]}
    - {label: {en: Drum diameter, zh: 制动轮直径}, at: [70, 138], of: [drum_diameter]}
    - {circle: [206, 58, 50]}
    - {circle: [206, 58, 38], pen: axis, of: [friction_diameter]}
    - {box: [192, 12, 28, 16], pen: shaft}
    - {circle: [206, 58, 9], pen: shaft}
    - {line: [156, 58, 156, 122], pen: thin}
    - {line: [256, 58, 256, 122], pen: thin}
    - {dimension: [156, 117, 256, 117], of: [disc_diameter]}
    - {label: {en: Disc diameter, zh: 制动盘直径}, at: [206, 138], of: [disc_diameter]}
    - {line: [220, 20, 272, 20], pen: thin}
    - {line: [206, 96, 272, 96], pen: thin}
    - {dimension: [266, 20, 266, 96], of: [friction_diameter]}
    - {label: {en: At the, zh: 有效摩}, at: [272, 54], align: start, of: [friction_diameter]}
    - {label: {en: pads, zh: 擦直径}, at: [272, 70], align: start, of: [friction_diameter]}

- id: brake_shoes
  title: {en: The angle that one shoe spans, zh: 一块制动瓦的包角}
  size: [320, 120]
  drawing:
    - {circle: [110, 60, 48]}
    - {arc: [110, 60, 53, -35, 35], pen: heavy}
    - {arc: [110, 60, 53, 145, 215], pen: heavy}
    - {line: [176, 14, 110, 60, 176, 106], pen: thin}
    - {arc: [110, 60, 72, -35, 35], of: [wrap_angle]}
    - {label: {en: One shoe, zh: 包角}, at: [190, 64], align: start, of: [wrap_angle]}

- id: cooling_areas
  title: {en: The surfaces of a drum that shed heat, zh: 制动轮的散热表面}
  size: [320, 125]
  drawing:
    - {box: [20, 52, 120, 20], pen: shaft}
    - {box: [56, 14, 48, 96]}
    - {line: [56, 14, 104, 14], pen: heavy, of: [bright_area, exposed_area]}
    - {line: [56, 110, 104, 110], pen: heavy, of: [bright_area, exposed_area]}
    - {line: [56, 18, 56, 106], pen: heavy, of: [dark_area, exposed_area, swept_area]}
    - {line: [104, 18, 104, 106], pen: heavy, of: [dark_area, exposed_area, swept_area]}
    - {arrow: [156, 14, 110, 14], of: [bright_area, exposed_area]}
    - {label: {en: "Bright: the rim", zh: 光亮表面：摩擦外圆}, at: [162, 18], align: start, of: [bright_area, exposed_area]}
    - {arrow: [156, 90, 110, 90], of: [dark_area, exposed_area, swept_area]}
    - {label: {en: "Dark and air-swept:", zh: 暗黑表面、圆环面：}, at: [162, 88], align: start, of: [dark_area, exposed_area, swept_area]}
    - {label: {en: the two sides, zh: 两侧端面}, at: [162, 105], align: start, of: [dark_area, exposed_area, swept_area]}

- id: hoist
  title: {en: A rope drum that lifts a load on two falls of rope, zh: 卷筒通过两分支钢丝绳起吊载荷}
  size: [320, 185]
  drawing:
    - {circle: [126, 36, 28]}
    - {circle: [126, 36, 5], pen: shaft}
    - {line: [126, 8, 86, 8], pen: thin}
    - {line: [126, 64, 86, 64], pen: thin}
    - {dimension: [91, 8, 91, 64], of: [rope_drum_diameter]}
    - {label: {en: Drum, zh: 卷筒直径}, at: [84, 32], align: end, of: [rope_drum_diameter]}
    - {label: {en: diameter, zh: （至绳中心）}, at: [84, 48], align: end, of: [rope_drum_diameter]}
    - {line: [154, 36, 154, 112], of: [reeving]}
    - {line: [182, 112, 182, 20], of: [reeving]}
    - {line: [168, 20, 196, 20], pen: heavy}
    - {circle: [168, 112, 14]}
    - {line: [168, 112, 168, 142]}
    - {box: [118, 142, 100, 34], pen: shaft}
    - {label: {en: Lifted mass, zh: 起升质量}, at: [168, 164], of: [load_mass]}
    - {label: {en: "2 falls, 1 end", zh: 2 个分支、1 个绳头}, at: [192, 66], align: start, of: [reeving]}
    - {label: {en: "on the drum:", zh: 绕上卷筒：}, at: [192, 83], align: start, of: [reeving]}
    - {label: {en: reeving 2, zh: 倍率为 2}, at: [192, 100], align: start, of: [reeving]}
    - {arrow: [104, 128, 104, 176], of: [lowering_height]}
    - {label: {en: Lowering, zh: 下降高度}, at: [96, 156], align: end, of: [lowering_height]}

- id: web_roll
  title: {en: A full roll being unwound against the brake, zh: 满卷在制动器的阻力下放卷}
  size: [320, 120]
  drawing:
    - {circle: [140, 64, 48]}
    - {circle: [140, 64, 12], pen: shaft}
    - {line: [140, 16, 250, 16]}
    - {arrow: [250, 16, 300, 16], of: [web_tension]}
    - {label: {en: Tension, zh: 张力}, at: [270, 36], of: [web_tension]}
    - {line: [140, 16, 76, 16], pen: thin}
    - {line: [140, 112, 76, 112], pen: thin}
    - {dimension: [82, 16, 82, 112], of: [roll_diameter]}
    - {label: {en: Full roll, zh: 满卷直径}, at: [74, 68], align: end, of: [roll_diameter]}

- id: tilted_base
  title: {en: The brake's base against the horizontal, zh: 制动器底座与水平面}
  size: [320, 115]
  drawing:
    - {line: [30, 104, 250, 104], pen: axis}
    - {line: [30, 104, 230, 58], pen: heavy}
    - {outline: [82, 90, 162, 72, 158, 52, 78, 70], pen: part}
    - {circle: [112, 38, 24]}
    - {arc: [30, 104, 180, -13, 0], of: [tilt]}
    - {label: {en: Tilt, zh: 倾斜度}, at: [218, 88], align: start, of: [tilt]}
