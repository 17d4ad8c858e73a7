# Sketches of conveyors and their backstops. They are not to scale.

- id: conveyor
  title: {en: "A rising conveyor, seen from the side", zh: 上运输送机的侧视图}
  size: [320, 175]
  drawing:
    - {line: [20, 112, 74, 112, 236, 39]}
    - {line: [20, 128, 78, 128, 248, 65]}
    - {circle: [20, 120, 8]}
    - {circle: [242, 52, 14]}
    - {dimension: [242, 38, 242, 66], of: [pulley_diameter]}
    - {label: {en: Pulley, zh: 滚筒直径}, at: [258, 28], of: [pulley_diameter]}
    - {dimension: [62, 86, 224, 13], of: [slope_length]}
    - {line: [74, 112, 60, 82], pen: thin}
    - {line: [236, 39, 222, 9], pen: thin}
    - {label: {en: Slope length, zh: 坡长}, at: [138, 40], align: end, of: [slope_length]}
    - {arrow: [14, 102, 50, 102], of: [belt_speed]}
    - {label: {en: Speed, zh: 带速}, at: [30, 92], of: [belt_speed]}
    - {line: [78, 128, 282, 128], pen: axis}
    - {line: [258, 52, 282, 52], pen: thin}
    - {dimension: [274, 52, 274, 128], of: [lift_height]}
    - {label: {en: Lift, zh: 高度}, at: [281, 95], align: start, of: [lift_height]}
    - {arc: [78, 128, 76, -20, 0], of: [incline]}
    - {label: {en: Incline, zh: 倾角}, at: [162, 119], align: start, of: [incline]}
    - {line: [20, 130, 20, 154], pen: thin}
    - {line: [242, 68, 242, 154], pen: thin}
    - {dimension: [20, 148, 242, 148], of: [horizontal_length]}
    - {label: {en: Horizontal length, zh: 水平机长}, at: [131, 168], of: [horizontal_length]}

- id: belt_section
  title: {en: "A belt laid flat on a roller, in section", zh: 平放在托辊上的输送带的横截面}
  size: [320, 95]
  drawing:
    - {box: [50, 62, 220, 18], pen: shaft}
    - {line: [36, 71, 284, 71], pen: axis}
    - {box: [70, 54, 180, 8]}
    - {line: [70, 54, 70, 28], pen: thin}
    - {line: [250, 54, 250, 28], pen: thin}
    - {dimension: [70, 34, 250, 34], of: [belt_width]}
    - {label: {en: "Width, laid flat", zh: 带宽（展平）}, at: [160, 24], of: [belt_width]}

- id: free_direction
  title: {en: Look at the end of the shaft that carries the backstop, zh: 面对安装逆止器的轴端观察}
  size: [320, 170]
  drawing:
    - {box: [10, 8, 70, 52]}
    - {label: {en: Machine, zh: 机器}, at: [45, 38]}
    - {box: [80, 26, 84, 16], pen: shaft}
    - {box: [116, 12, 34, 44]}
    - {arrow: [214, 34, 172, 34], of: [rotation]}
    - {label: {en: Your view, zh: 从这里看}, at: [220, 38], align: start, of: [rotation]}
    - {circle: [90, 112, 18], pen: shaft}
    - {turn: [90, 112, 30, -200, 20], of: [rotation]}
    - {label: {en: Clockwise, zh: 顺时针}, at: [90, 156]}
    - {circle: [230, 112, 18], pen: shaft}
    - {turn: [230, 112, 30, 20, -200], of: [rotation]}
    - {label: {en: Anticlockwise, zh: 逆时针}, at: [230, 156]}

- id: torque_arm
  title: {en: The backstop's arm bearing on its stop, zh: 逆止器的力臂压在挡铁上}
  size: [320, 140]
  drawing:
    - {outline: [66, 50, 256, 64, 256, 80, 66, 94]}
    - {circle: [60, 72, 36]}
    - {circle: [60, 72, 14], pen: shaft}
    - {box: [222, 82, 28, 22], pen: shaft}
    - {arrow: [236, 134, 236, 106], of: [stop_strength]}
    - {label: {en: Force on the stop, zh: 挡铁受力}, at: [226, 126], align: end, of: [stop_strength]}
    - {line: [60, 72, 60, 18], pen: thin}
    - {line: [236, 82, 236, 18], pen: thin}
    - {dimension: [60, 24, 236, 24], of: [arm_length]}
    - {label: {en: From axis to stop, zh: 轴线至挡铁的距离}, at: [148, 16], of: [arm_length]}
