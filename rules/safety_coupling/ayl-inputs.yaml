# What the checks of a hydraulic (AYL) coupling need: how it runs on after a release, and the shaft and hub that it presses on.

- id: after_release
  topic: true
  title: {en: "It runs on under a radial load after release", zh: 松脱后仍在径向力下运转}

- id: radial_load
  input: number
  unit: N
  above: 0
  topic: after_release
  must_check: true
  symbol: Fr
  title: {en: Radial load after release, zh: 松脱后径向力}
  question: {en: "What radial load stays on it after release, such as belt tension or weight?", zh: 松脱后仍作用的径向力（如带的张紧力、自重）是多少？}
  definition:
    en: The force across the shaft that the coupling's own bearings carry once it has let go.
    zh: 松脱后由联轴器自身轴承承受的、垂直于轴线的力。
  typical: 2000
  aliases: [松脱后径向载荷]

- id: time_after_release
  input: number
  unit: min
  above: 0
  topic: after_release
  must_check: true
  symbol: t
  title: {en: Running time after release, zh: 松脱后运转时间}
  question: {en: "How long does the drive run on after release?", zh: 松脱后传动还要运转多久？}
  definition:
    en: The time from release until the drive stands still.
    zh: 从松脱到传动装置停止转动的时间。
  typical: 2
  aliases: [松脱后工作时间]

- id: maker_radial_load
  input: number
  unit: N
  above: 0
  ask: false
  of_part: true
  title: {en: Maker's limit on the radial load, zh: 制造厂给出的许用径向力}
  question: {en: "What radial load does the maker permit after release?", zh: 制造厂允许的松脱后径向力是多少？}
  definition:
    en: From the maker, for the chosen size.
    zh: 按所选规格向制造厂查询。
  typical: 5000
  aliases: [制造厂许用径向力]

- id: maker_time_after_release
  input: number
  unit: min
  above: 0
  ask: false
  of_part: true
  title: {en: Maker's limit on the time after release, zh: 制造厂给出的松脱后允许运转时间}
  question: {en: "How long does the maker let it run after release?", zh: 制造厂允许松脱后运转多久？}
  definition:
    en: From the maker, for the chosen size at this speed and load.
    zh: 按所选规格及其转速、载荷向制造厂查询。
  typical: 5
  aliases: [松脱后允许工作时间]

- id: shaft_and_hub
  topic: true
  title: {en: "The strength of the shaft, or of a hub fitted over the coupling", zh: 校核轴或套装在联轴器上的轮毂的强度}

- id: shaft_yield
  input: shared
  from: 50
  up_to: 2500
  topic: shaft_and_hub
  title: {en: Yield strength of the shaft, zh: 轴的屈服强度}
  question: {en: "What is the yield strength of the shaft?", zh: 轴材料的屈服强度是多少？}
  aliases: [轴的屈服点, 轴屈服点]

- id: hub_diameter
  input: shared
  topic: shaft_and_hub
  symbol: da
  question: {en: "What is the outer diameter of the hub that is fitted over it?", zh: 套装在其上的轮毂外径是多少？}
  aliases: [轮毂外圆直径]

- id: fitted_hub_material
  input: choice
  topic: shaft_and_hub
  title: {en: Material of the fitted hub, zh: 套装轮毂的材料}
  question: {en: "What is that hub made of?", zh: 该轮毂用什么材料？}
  definition:
    en: The material of the gear or pulley hub that the coupling expands into.
    zh: 套装在联轴器外面的齿轮或带轮轮毂的材料。
  typical: carbon_steel
  aliases: [套装轮毂材料]
  choices:
    alloy_steel: {en: alloy steel, zh: 合金钢}
    carbon_steel: {en: carbon steel, zh: 碳钢}
    ductile_iron: {en: ductile iron, zh: 球墨铸铁}
    grey_iron: {en: grey iron, zh: 灰铸铁, aliases: [gray iron]}
    aluminium: {en: aluminium, zh: 铝, aliases: [aluminum, 铝合金]}

- id: hub_yield
  input: shared
  from: 30
  up_to: 2500
  topic: shaft_and_hub
  title: {en: Yield strength of the hub, zh: 轮毂的屈服强度}
  question: {en: "What is the yield strength of that hub?", zh: 该轮毂材料的屈服强度是多少？}
  aliases: [轮毂的屈服点, 轮毂屈服点]

- id: oil_pressure
  input: number
  unit: MPa
  from: 30
  up_to: 150
  ask: false
  of_part: true
  title: {en: Oil pressure, zh: 油腔压力}
  question: {en: "What oil pressure does the maker's curve give for the setting?", zh: 按制造厂的曲线，整定转矩对应的油腔压力是多少？}
  definition:
    en: The pressure to which the chosen size is pumped, from its calibration curve.
    zh: 所选规格的充油压力，由其标定曲线查得。
  typical: 80
  aliases: [油腔油压]

- id: hub_safety_factor
  input: number
  from: 1.5
  up_to: 5
  ask: false
  title: {en: Safety factor of the hub, zh: 轮毂安全系数}
  question: {en: "What safety factor applies to the hub?", zh: 轮毂的安全系数取多少？}
  definition:
    en: The hub's yield strength divided by the stress allowed in it.
    zh: 轮毂材料的屈服强度与许用应力之比。
  typical: 2
  aliases: [轮毂强度安全系数]
