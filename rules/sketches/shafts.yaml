# Sketches of shafts, bores and keys. They are not to scale.

- id: shaft_ends
  title: {en: "The two shaft ends, before the part joins them", zh: 装上零件之前的两个轴伸}
  size: [320, 120]
  drawing:
    - {box: [6, 14, 72, 76]}
    - {label: {en: Driver, zh: 动力机}, at: [42, 56]}
    - {box: [78, 34, 72, 36], pen: shaft}
    - {box: [242, 14, 72, 76]}
    - {label: {en: Machine, zh: 工作机}, at: [278, 56]}
    - {box: [170, 38, 72, 28], pen: shaft}
    - {line: [80, 52, 240, 52], pen: axis}
    - {dimension: [122, 34, 122, 70], of: [driver_shaft]}
    - {line: [122, 70, 122, 98], pen: thin, of: [driver_shaft]}
    - {label: {en: Driver shaft, zh: 主动轴直径}, at: [150, 112], align: end, of: [driver_shaft]}
    - {dimension: [198, 38, 198, 66], of: [driven_shaft]}
    - {line: [198, 66, 198, 98], pen: thin, of: [driven_shaft]}
    - {label: {en: Driven shaft, zh: 从动轴直径}, at: [170, 112], align: start, of: [driven_shaft]}

- id: shaft_seat
  title: {en: The shaft end on which the part sits, zh: 安装零件的轴伸}
  size: [320, 120]
  drawing:
    - {box: [8, 8, 50, 84]}
    - {label: {en: Bearing, zh: 轴承}, at: [33, 110]}
    - {box: [58, 22, 42, 56], pen: shaft}
    - {box: [100, 30, 110, 40], pen: shaft}
    - {line: [2, 50, 220, 50], pen: axis}
    - {line: [210, 30, 236, 30], pen: thin}
    - {line: [210, 70, 236, 70], pen: thin}
    - {dimension: [230, 30, 230, 70], of: [shaft]}
    - {label: {en: Diameter, zh: 轴径}, at: [240, 55], align: start, of: [shaft]}
    - {line: [100, 78, 100, 98], pen: thin}
    - {line: [210, 70, 210, 98], pen: thin}
    - {dimension: [100, 92, 210, 92], of: [shaft_length]}
    - {label: {en: Length, zh: 轴伸长度}, at: [155, 110], of: [shaft_length]}

- id: offsets
  title: {en: "Radial, axial and angular offset, much enlarged", zh: 径向、轴向和角向位移（已夸大）}
  size: [320, 105]
  drawing:
    - {box: [4, 28, 34, 22], pen: shaft}
    - {box: [42, 46, 34, 22], pen: shaft}
    - {line: [2, 39, 96, 39], pen: axis}
    - {line: [40, 57, 96, 57], pen: axis}
    - {dimension: [88, 39, 88, 57], of: [radial_offset]}
    - {label: {en: Radial, zh: 径向}, at: [46, 96], of: [radial_offset]}
    - {box: [112, 36, 34, 22], pen: shaft}
    - {box: [152, 36, 22, 22], pen: thin}
    - {box: [174, 36, 32, 22], pen: shaft}
    - {line: [108, 47, 210, 47], pen: axis}
    - {line: [152, 36, 152, 20], pen: thin}
    - {line: [174, 36, 174, 20], pen: thin}
    - {dimension: [152, 25, 174, 25], of: [axial_offset]}
    - {label: {en: Axial, zh: 轴向}, at: [160, 96], of: [axial_offset]}
    - {box: [222, 46, 32, 22], pen: shaft}
    - {outline: [265, 64, 297, 49, 287, 29, 255, 44], pen: shaft}
    - {line: [218, 57, 318, 57], pen: axis}
    - {line: [254, 57, 314, 29], pen: axis}
    - {arc: [254, 57, 56, -25, 0], of: [angular_offset, link_momentary_angle]}
    - {label: {en: Angular, zh: 角向}, at: [268, 96], of: [angular_offset, link_momentary_angle]}

- id: shaft_layouts
  title: {en: "Shafts in line, offset and at an angle", zh: 同轴线、平行错开和成夹角的两轴}
  size: [320, 100]
  drawing:
    - {box: [6, 36, 40, 16], pen: shaft}
    - {box: [52, 36, 40, 16], pen: shaft}
    - {line: [2, 44, 98, 44], pen: axis}
    - {label: {en: In line, zh: 同轴线}, at: [50, 90]}
    - {box: [112, 18, 32, 16], pen: shaft}
    - {box: [176, 50, 32, 16], pen: shaft}
    - {line: [144, 26, 176, 58], pen: heavy}
    - {label: {en: Offset, zh: 平行错开}, at: [160, 90]}
    - {box: [224, 48, 40, 16], pen: shaft}
    - {outline: [277, 57, 311, 32, 301, 20, 267, 45], pen: shaft}
    - {circle: [267, 55, 5]}
    - {label: {en: At an angle, zh: 成夹角}, at: [268, 90]}

- id: floating_shaft
  title: {en: A spacer or floating shaft between two shaft ends, zh: 两轴端之间的中间段或中间轴}
  size: [320, 125]
  drawing:
    - {box: [44, 32, 36, 52]}
    - {box: [240, 32, 36, 52]}
    - {box: [6, 46, 74, 24], pen: shaft}
    - {box: [240, 46, 74, 24], pen: shaft}
    - {box: [84, 32, 10, 52]}
    - {box: [226, 32, 10, 52]}
    - {box: [94, 48, 132, 20]}
    - {line: [2, 58, 318, 58], pen: axis}
    - {dimension: [160, 48, 160, 68], of: [floating_shaft_diameter]}
    - {line: [160, 48, 160, 24], pen: thin, of: [floating_shaft_diameter]}
    - {label: {en: Floating shaft, zh: 中间轴直径}, at: [160, 18], of: [floating_shaft_diameter]}
    - {line: [80, 84, 80, 104], pen: thin}
    - {line: [240, 84, 240, 104], pen: thin}
    - {dimension: [80, 98, 240, 98], of: [spacer_length]}
    - {label: {en: Between the shaft ends, zh: 两轴端面间距}, at: [160, 118], of: [spacer_length]}

- id: envelope
  title: {en: The room that the whole part may take, zh: 整个零件可占用的空间}
  size: [320, 135]
  drawing:
    - {box: [10, 44, 220, 22], pen: shaft}
    - {outline: [60, 32, 100, 32, 100, 12, 140, 12, 140, 32, 180, 32, 180, 78, 140, 78, 140, 98, 100, 98, 100, 78, 60, 78]}
    - {line: [4, 55, 236, 55], pen: axis}
    - {line: [140, 12, 250, 12], pen: thin}
    - {line: [140, 98, 250, 98], pen: thin}
    - {dimension: [244, 12, 244, 98], of: [max_diameter]}
    - {label: {en: Diameter, zh: 外径}, at: [250, 60], align: start, of: [max_diameter]}
    - {line: [60, 78, 60, 116], pen: thin}
    - {line: [180, 78, 180, 116], pen: thin}
    - {dimension: [60, 110, 180, 110], of: [max_length]}
    - {label: {en: Overall length, zh: 总长}, at: [120, 129], of: [max_length]}

- id: bores
  title: {en: "Long, recessed and tapered bores in section", zh: 长圆柱形、有沉孔和圆锥形轴孔的剖面}
  size: [320, 125]
  drawing:
    - {box: [10, 10, 84, 60]}
    - {box: [10, 27, 84, 26], pen: blank}
    - {dimension: [10, 82, 94, 82], of: [driver_bore_length, driven_bore_length]}
    - {label: {en: Length, zh: 轴孔长度}, at: [52, 100], of: [driver_bore_length, driven_bore_length]}
    - {label: {en: "Y", zh: Y 型}, at: [52, 119]}
    - {box: [118, 10, 84, 60]}
    - {box: [118, 27, 60, 26], pen: blank}
    - {box: [178, 19, 24, 42], pen: blank}
    - {dimension: [118, 82, 178, 82], of: [driver_bore_length, driven_bore_length]}
    - {label: {en: "J, with a recess", zh: J 型，有沉孔}, at: [160, 119]}
    - {box: [226, 10, 84, 60]}
    - {outline: [226, 25, 286, 30, 286, 50, 226, 55], pen: blank}
    - {box: [286, 19, 24, 42], pen: blank}
    - {dimension: [226, 82, 286, 82], of: [driver_bore_length, driven_bore_length]}
    - {label: {en: "Z, tapered", zh: Z 型，圆锥孔}, at: [268, 119]}
    - {line: [4, 40, 316, 40], pen: axis}

- id: keyways
  title: {en: "One key, two keys and no key, seen from the shaft end", zh: 从轴端看的单键、双键和无键联接}
  size: [320, 112]
  drawing:
    - {circle: [40, 38, 32]}
    - {circle: [40, 38, 18], pen: shaft}
    - {outline: [44, 25, 44, 14, 36, 14, 36, 25], pen: blank}
    - {label: {en: "A", zh: A 型}, at: [40, 88]}
    - {label: {en: One key, zh: 单键}, at: [40, 105]}
    - {circle: [120, 38, 32]}
    - {circle: [120, 38, 18], pen: shaft}
    - {outline: [124, 25, 124, 14, 116, 14, 116, 25], pen: blank}
    - {outline: [129, 48, 139, 54, 143, 46, 134, 41], pen: blank}
    - {label: {en: "B", zh: B 型}, at: [120, 88]}
    - {label: {en: "Two, 120°", zh: 双键 120°}, at: [120, 105]}
    - {circle: [200, 38, 32]}
    - {circle: [200, 38, 18], pen: shaft}
    - {outline: [204, 25, 204, 14, 196, 14, 196, 25], pen: blank}
    - {outline: [196, 51, 196, 62, 204, 62, 204, 51], pen: blank}
    - {label: {en: "B1", zh: B1 型}, at: [200, 88]}
    - {label: {en: "Two, 180°", zh: 双键 180°}, at: [200, 105]}
    - {circle: [280, 38, 32]}
    - {circle: [280, 38, 18], pen: shaft}
    - {label: {en: "U", zh: U 型}, at: [280, 88]}
    - {label: {en: No key, zh: 无键}, at: [280, 105]}

- id: key
  title: {en: "A round-ended key in its hub, seen from above", zh: 俯视轮毂内的圆头平键}
  size: [320, 125]
  drawing:
    - {box: [100, 8, 150, 78]}
    - {box: [20, 25, 230, 44], pen: shaft}
    - {outline: [118, 47, 120, 41, 126, 39, 224, 39, 230, 41, 232, 47, 230, 53, 224, 55, 126, 55, 120, 53], pen: blank, of: [key_ends]}
    - {label: {en: Shaft, zh: 轴}, at: [56, 52]}
    - {label: {en: Hub, zh: 轮毂}, at: [256, 22], align: start}
    - {line: [118, 47, 118, 104], pen: thin}
    - {line: [232, 47, 232, 104], pen: thin}
    - {dimension: [118, 98, 232, 98], of: [keyed_length]}
    - {label: {en: Length of the key, zh: 键长}, at: [175, 118], of: [keyed_length]}

- id: cardan_shaft
  title: {en: A universal shaft with its two joints, zh: 带两个万向节的万向联轴器}
  size: [320, 150]
  drawing:
    - {box: [6, 79, 64, 14], pen: shaft}
    - {box: [250, 39, 64, 14], pen: shaft}
    - {box: [42, 70, 7, 32]}
    - {box: [271, 30, 7, 32]}
    - {outline: [72, 93, 252, 53, 248, 39, 68, 79], pen: part}
    - {circle: [70, 86, 9], pen: blank}
    - {circle: [250, 46, 9], pen: blank}
    - {line: [80, 86, 200, 86], pen: axis}
    - {arc: [70, 86, 110, -9, 0], of: [cardan_rest_angle]}
    - {label: {en: Angle, zh: 折角}, at: [186, 80], align: start, of: [cardan_rest_angle]}
    - {line: [70, 96, 70, 128], pen: thin}
    - {line: [250, 56, 250, 128], pen: thin}
    - {dimension: [70, 122, 250, 122], of: [cardan_joint_distance]}
    - {label: {en: Between the joint centres, zh: 两万向节中心距}, at: [160, 142], of: [cardan_joint_distance]}
    - {line: [42, 70, 42, 16], pen: thin}
    - {line: [278, 30, 278, 16], pen: thin}
    - {dimension: [42, 22, 278, 22], of: [cardan_shortest_length]}
    - {label: {en: Between the flanges, zh: 两法兰端面间距}, at: [160, 15], of: [cardan_shortest_length]}

- id: two_planes
  title: {en: "The same two shafts, from the side and from above", zh: 同一对轴的侧视图和俯视图}
  size: [320, 110]
  drawing:
    - {box: [8, 50, 58, 14], pen: shaft}
    - {outline: [75, 61, 129, 36, 123, 24, 69, 49], pen: shaft}
    - {circle: [68, 57, 6]}
    - {line: [74, 57, 150, 57], pen: axis}
    - {arc: [68, 57, 74, -25, 0]}
    - {line: [68, 57, 143, 22], pen: axis}
    - {label: {en: From the side, zh: 侧视}, at: [76, 86]}
    - {label: {en: Angular offset, zh: 角向位移}, at: [76, 103]}
    - {box: [172, 50, 58, 14], pen: shaft}
    - {outline: [238, 63, 294, 49, 290, 35, 234, 49], pen: shaft}
    - {circle: [232, 57, 6]}
    - {line: [238, 57, 314, 57], pen: axis}
    - {line: [232, 57, 312, 37], pen: axis}
    - {arc: [232, 57, 74, -14, 0], of: [cardan_cross_angle]}
    - {label: {en: From above, zh: 俯视}, at: [240, 86], of: [cardan_cross_angle]}
    - {label: {en: Second angle, zh: 另一平面内的折角}, at: [240, 103], of: [cardan_cross_angle]}

- id: shared_angle
  title: {en: Two joints that each take half of the angle, zh: 两个万向节各承担一半夹角}
  size: [320, 105]
  drawing:
    - {outline: [23, 74, 103, 42, 97, 30, 17, 62], pen: shaft}
    - {outline: [217, 42, 297, 74, 303, 62, 223, 30], pen: shaft}
    - {box: [100, 29, 120, 14]}
    - {circle: [100, 36, 9], pen: blank}
    - {circle: [220, 36, 9], pen: blank}
    - {line: [14, 36, 90, 36], pen: axis}
    - {line: [230, 36, 306, 36], pen: axis}
    - {arc: [100, 36, 70, 164, 180], of: [cardan_angle_shared]}
    - {arc: [220, 36, 70, 0, 16], of: [cardan_angle_shared]}
    - {label: {en: Half, zh: 一半}, at: [36, 26], of: [cardan_angle_shared]}
    - {label: {en: Half, zh: 一半}, at: [284, 26], of: [cardan_angle_shared]}
    - {label: {en: W layout, zh: W 形布置}, at: [160, 92]}

- id: pitch_circle
  title: {en: The circle on which teeth or a belt act, zh: 轮齿或带的作用圆}
  size: [320, 120]
  drawing:
    - {circle: [80, 60, 54]}
    - {circle: [80, 60, 38], pen: thin}
    - {circle: [80, 60, 46], pen: axis, of: [belt_pulley_diameter, pitch_diameter, gear_pitch_diameter]}
    - {circle: [80, 60, 14], pen: shaft}
    - {line: [80, 14, 166, 14], pen: thin}
    - {line: [80, 106, 166, 106], pen: thin}
    - {dimension: [160, 14, 160, 106], of: [belt_pulley_diameter, pitch_diameter, gear_pitch_diameter]}
    - {label: {en: "Pitch diameter,", zh: 分度圆或基准直径}, at: [170, 56], align: start, of: [belt_pulley_diameter, pitch_diameter, gear_pitch_diameter]}
    - {label: {en: not the outer one, zh: 不是外径}, at: [170, 74], align: start}
