# These find damaged rows. They never judge a duty: `shaftwise rules check` runs them over the catalogue.

- this_file:
    source: {ref: mechanics}

- id: torque_rises
  title: {en: Rated torque does not fall as the size rises, zh: 额定转矩不随规格增大而下降}
  plausible: size.rated_torque >= previous.rated_torque

- id: torque_step
  title: {en: Rated torque rises less than fivefold from one size to the next, zh: 相邻规格的额定转矩之比小于 5}
  source: {ref: policy, at: {en: a lost or added digit shows as a larger step, zh: 数字漏位或多位表现为级差偏大}}
  plausible: size.rated_torque < 5 * previous.rated_torque

- id: speed_falls
  title: {en: The speed limit does not rise with the diameter, zh: 许用转速不随外径增大而升高}
  when: not known(size.outer_diameter) or size.outer_diameter >= previous.outer_diameter
  plausible: size.max_speed <= previous.max_speed

- id: rim_speed
  title: {en: The rim runs below 100 m/s at the speed limit, zh: 许用转速下的外缘线速度低于 100 m/s}
  source: {ref: policy, at: {en: twice the 50 m/s of steel flanges in GB 5843-86, zh: GB 5843-86 中钢制凸缘联轴器 50 m/s 的两倍}}
  plausible: pi * size.outer_diameter * size.max_speed / 1 [r] < 100 [m/s]

- id: bore_order
  title: {en: "The smallest bore is not above the largest, which is inside the outer diameter", zh: 最小轴孔不大于最大轴孔，最大轴孔小于外径}
  plausible: size.bore_min <= size.bore_max < size.outer_diameter

- id: bore_carries_torque
  title: {en: A shaft of the largest bore carries the rated torque at under 200 MPa of shear, zh: 最大轴孔对应的轴在额定转矩下切应力低于 200 MPa}
  plausible: 16 * size.rated_torque / (pi * size.bore_max ** 3) < 200 [MPa]

- id: inertia_possible
  title: {en: Inertia is below that of a thin ring of the same mass and diameter, zh: 转动惯量小于同质量、同直径薄圆环的值}
  plausible: size.inertia <= size.mass * max(size.outer_diameter, first(size.drum_diameter, size.disc_diameter, 0)) ** 2 / 4

- id: twin_torque
  title: {en: Rated torque equals that of the twin series, zh: 额定转矩与对应系列一致}
  source: {ref: policy, at: {en: forms that share their working parts share their ratings, zh: 工作元件相同的型式，额定值也相同}}
  plausible: size.rated_torque == twin.rated_torque

- id: twin_speed
  title: {en: The speed limit equals that of the twin series, zh: 许用转速与对应系列一致}
  source: {ref: policy, at: {en: forms that share their working parts share their ratings, zh: 工作元件相同的型式，额定值也相同}}
  plausible: size.max_speed == twin.max_speed

- id: bore_speed
  title: {en: The largest bore runs below 150 m/s at the speed limit, zh: 许用转速下最大轴孔处的线速度低于 150 m/s}
  note: {en: Speeds in r/min under a heading of r/s break it., zh: r/min 的数值误标为 r/s 时即违反此条。}
  source: {ref: policy, at: {en: twice the most in the bundled tables, zh: 内置各表最大值的两倍}}
  plausible: pi * size.bore_max * size.max_speed / 1 [r] < 150 [m/s]

- id: bore_suits_torque
  title: {en: The rated torque loads a shaft of the largest bore to over 0.05 MPa of shear, zh: 最大轴孔对应的轴在额定转矩下切应力高于 0.05 MPa}
  note: {en: Bores in mm under a heading of inches break it., zh: 毫米的数值误标为英寸时即违反此条。}
  source: {ref: policy, at: {en: a fortieth of the least in the bundled tables, zh: 内置各表最小值的四十分之一}}
  plausible: 16 * size.rated_torque / (pi * size.bore_max ** 3) > 0.05 [MPa]
