# What the heat balance needs to know of the duty and of the drum or disc.

- id: heat_balance
  input: flag
  topic: lining_and_heat
  must_check: true
  title: {en: Heat balance, zh: 热平衡}
  question: {en: "Does it brake so often or in such heat that its heat balance must be checked?", zh: 是否因频繁制动或高温而须作热平衡校核？}
  definition:
    en: Yes to have the heat made in an hour compared with the heat that the brake can shed.
    zh: 选“是”则比较每小时的发热量与制动器的散热量。
  typical: {value: false, en: for a brake that only holds, zh: 只起支持作用的制动器}
  aliases: [发热验算]

- id: lowering_height
  input: number
  unit: m
  above: 0
  topic: lining_and_heat
  must_check: true
  symbol: S
  title: {en: Height lowered on the brake, zh: 靠制动器下降的高度}
  question: {en: "If the brake slips to lower the load, how far does it lower it each time?", zh: 若靠制动器滑摩下放载荷，每次下降多少？}
  definition:
    en: The distance over which the brake alone controls the descent. Leave it out if the motor lowers the load.
    zh: 仅靠制动器控制下降的距离；由电动机控制下降的不填。
  typical: 6
  sketch: hoist
  aliases: [下降高度, lowering distance, 下放高度]

- id: drum_mass
  input: number
  unit: kg
  above: 0
  topic: lining_and_heat
  of_part: true
  symbol: m
  title: {en: Mass of the drum or disc, zh: 制动轮或制动盘质量}
  question: {en: "What is the mass of the brake drum or disc?", zh: 制动轮或制动盘的质量是多少？}
  definition:
    en: The mass that takes up the heat of one stop, from the drawing of the drum or disc.
    zh: 吸收一次制动热量的质量，见制动轮或制动盘图样。
  typical: 25
  aliases: [制动轮质量, 制动盘质量, disc mass, drum weight, disc weight, 制动轮重量, 制动盘重量]

- id: drum_material
  input: choice
  default: steel
  ask: false
  of_part: true
  title: {en: Material of the drum or disc, zh: 制动轮材料}
  question: {en: "What is the drum or disc made of?", zh: 制动轮或制动盘用什么材料？}
  definition:
    en: It sets how much heat each kilogram takes up.
    zh: 据此确定每千克材料的吸热量。
  typical: steel
  aliases: [制动盘材料]
  choices:
    steel: {en: steel or cast iron, zh: 钢或铸铁, aliases: [iron, cast iron, cast steel, ductile iron, 钢, 铸铁, 铸钢, 球墨铸铁, 45钢]}
    aluminium: {en: aluminium-silicon alloy, zh: 硅铝合金, aliases: [aluminum, 铝合金]}

- id: bright_area
  input: number
  unit: m²
  from: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: Bright area, zh: 光亮表面面积}
  question: {en: "What is the bright area of the drum or disc?", zh: 制动轮或制动盘的光亮表面面积是多少？}
  definition:
    en: The polished rubbing surface that the linings leave uncovered.
    zh: 未被衬垫遮盖的光亮摩擦表面。
  typical: 0.07
  sketch: cooling_areas
  aliases: [光亮表面]

- id: dark_area
  input: number
  unit: m²
  from: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: Dark area, zh: 暗黑表面面积}
  question: {en: "What is the dark area of the drum or disc?", zh: 制动轮或制动盘的暗黑表面面积是多少？}
  definition:
    en: The unmachined or painted surface, which radiates better than the bright one.
    zh: 未加工或涂漆的表面，其辐射散热优于光亮表面。
  typical: 0.16
  sketch: cooling_areas
  aliases: [暗黑表面]

- id: exposed_area
  input: number
  unit: m²
  from: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: Exposed area, zh: 外露表面面积}
  question: {en: "What is the exposed area of the drum or disc?", zh: 制动轮或制动盘的外露表面面积是多少？}
  definition:
    en: All the surface that still air can reach.
    zh: 能与静止空气接触的全部表面。
  typical: 0.23
  sketch: cooling_areas
  aliases: [外露表面]

- id: swept_area
  input: number
  unit: m²
  from: 0
  up_to: 20
  ask: false
  of_part: true
  title: {en: Air-swept area, zh: 散热圆环面面积}
  question: {en: "What is the air-swept area of the drum or disc?", zh: 制动轮或制动盘的散热圆环面面积是多少？}
  definition:
    en: The ring-shaped faces that the air sweeps as the wheel turns.
    zh: 旋转时受气流冲刷的圆环面。
  typical: 0.16
  sketch: cooling_areas
  aliases: [散热圆环面]

- id: allowable_temperature_rise
  input: number
  unit: K
  above: 0
  up_to: 500
  ask: false
  of_part: true
  title: {en: Maker's limit of temperature rise, zh: 制造厂的许用温升}
  question: {en: "By how much does the maker allow one stop to heat the drum or disc?", zh: 制造厂允许制动轮或制动盘一次制动的温升是多少？}
  definition:
    en: The rise in a single stop, from the brake maker's data.
    zh: 一次制动允许的温升，见制动器制造厂资料。
  typical: 50
  aliases: [许用温升, 允许温升]
