# Sketches of clutch halves and clamped hubs. They are not to scale.

- id: pin_circle
  title: {en: Shear pins on their circle, zh: 安全销及其分布圆}
  size: [320, 120]
  drawing:
    - {circle: [90, 60, 54]}
    - {circle: [90, 60, 40], pen: axis}
    - {circle: [90, 60, 16], pen: shaft}
    - {circle: [90, 20, 6], pen: blank, of: [pin_count]}
    - {circle: [90, 100, 6], pen: blank, of: [pin_count]}
    - {line: [90, 20, 172, 20], pen: thin}
    - {line: [90, 100, 172, 100], pen: thin}
    - {dimension: [166, 20, 166, 100], of: [pin_circle_diameter]}
    - {label: {en: Pin circle, zh: 销分布圆直径}, at: [174, 64], align: start, of: [pin_circle_diameter]}

- id: jaws
  title: {en: "The jaws of one half of a clutch, from the side", zh: 半离合器上的牙的侧视图}
  size: [320, 125]
  drawing:
    - {outline: [90, 16, 150, 16, 174, 36, 174, 46, 150, 66, 150, 76, 174, 96, 174, 108, 90, 108]}
    - {line: [90, 16, 72, 16], pen: thin}
    - {line: [90, 108, 72, 108], pen: thin}
    - {dimension: [78, 16, 78, 108], of: [jaw_diameter]}
    - {label: {en: Diameter, zh: 计算直径}, at: [70, 66], align: end, of: [jaw_diameter]}
    - {line: [150, 76, 236, 76], pen: axis}
    - {line: [174, 96, 202, 119], pen: thin}
    - {arc: [150, 76, 56, 0, 40], of: [flank_angle]}
    - {label: {en: Flank angle, zh: 牙形角}, at: [212, 102], align: start, of: [flank_angle]}

- id: clamped_hub
  title: {en: "A hub clamped to its shaft, in section", zh: 胀紧在轴上的轮毂的剖面}
  size: [320, 150]
  drawing:
    - {box: [110, 8, 80, 104]}
    - {box: [124, 30, 52, 60], pen: blank}
    - {box: [60, 40, 160, 40], pen: shaft}
    - {box: [60, 51, 160, 18], pen: blank}
    - {line: [54, 60, 226, 60], pen: axis}
    - {line: [190, 8, 242, 8], pen: thin}
    - {line: [190, 112, 242, 112], pen: thin}
    - {dimension: [236, 8, 236, 112], of: [hub_diameter]}
    - {label: {en: Hub, zh: 轮毂}, at: [244, 56], align: start, of: [hub_diameter]}
    - {label: {en: diameter, zh: 外径}, at: [244, 72], align: start, of: [hub_diameter]}
    - {dimension: [76, 51, 76, 69], of: [hollow_shaft_bore]}
    - {label: {en: Bore, zh: 内径}, at: [52, 65], align: end, of: [hollow_shaft_bore]}
    - {line: [110, 112, 110, 130], pen: thin}
    - {line: [190, 112, 190, 130], pen: thin}
    - {dimension: [110, 124, 190, 124], of: [hub_width]}
    - {label: {en: Hub width, zh: 轮毂宽度}, at: [150, 143], of: [hub_width]}

- id: hub_loads
  title: {en: Forces and a moment on a hub, zh: 轮毂上的力和弯矩}
  size: [320, 135]
  drawing:
    - {box: [50, 76, 220, 22], pen: shaft}
    - {box: [136, 46, 48, 82]}
    - {line: [44, 87, 276, 87], pen: axis}
    - {arrow: [160, 6, 160, 44], of: [radial_force]}
    - {label: {en: Radial force, zh: 径向力}, at: [168, 20], align: start, of: [radial_force]}
    - {arrow: [80, 60, 134, 60], of: [axial_force]}
    - {label: {en: Axial force, zh: 轴向力}, at: [126, 50], align: end, of: [axial_force]}
    - {turn: [160, 87, 52, -45, 45], of: [bending_moment]}
    - {label: {en: Moment, zh: 弯矩}, at: [212, 60], align: start, of: [bending_moment]}

- id: clamp_positions
  title: {en: Clamping inside the hub and around it, zh: 装在轮毂内和轮毂外的胀紧件}
  size: [320, 125]
  drawing:
    - {box: [46, 8, 68, 84]}
    - {box: [58, 26, 44, 48], pen: blank, of: [clamp_position]}
    - {box: [14, 36, 132, 28], pen: shaft}
    - {label: {en: Inside the hub, zh: 轮毂内（胀套）}, at: [80, 114]}
    - {box: [232, 10, 40, 80], pen: blank, of: [clamp_position]}
    - {box: [196, 26, 84, 48]}
    - {box: [174, 36, 132, 28], pen: shaft}
    - {label: {en: Around the hub, zh: 轮毂外（锁紧盘）}, at: [240, 114]}
