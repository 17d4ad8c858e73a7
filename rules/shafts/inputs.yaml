# What the user may state about the steel of the shaft.

- id: shaft_and_key
  topic: true
  title: {en: "A given shaft steel, keyway or permitted stress", zh: 指定轴的材料、键槽或许用应力}

- id: shaft_material
  input: choice
  default: steel_45
  topic: shaft_and_key
  title: {en: Shaft material, zh: 轴的材料}
  question: {en: "What steel is the shaft made of?", zh: 轴用什么钢？}
  definition:
    en: The steel on the shaft's drawing. It sets the stress that the shaft may carry.
    zh: 轴的图样上注明的钢种，据此确定许用应力。
  typical: steel_45
  aliases: [shaft steel, 轴材料, 轴材质, 轴的材质]
  choices:
    mild_steel: {en: mild steel (Q235), zh: Q235 钢, aliases: [mild steel, Q235, Q235A, Q235B, A3, 低碳钢]}
    steel_45:
      en: 45 steel (normalised)
      zh: 45 钢（正火）
      aliases: ["45", "45#", 45 steel, C45, "1045", S45C, steel, carbon steel, 45钢, 45号钢, 45正火, 45钢正火, 钢, 碳钢]
    steel_45_tempered:
      en: 45 steel (quenched and tempered)
      zh: 45 钢（调质）
      aliases: [45 tempered, 45调质, 45钢调质, 45号钢调质]
    alloy_steel:
      en: 40Cr or a stronger alloy steel (quenched and tempered)
      zh: 40Cr 或强度更高的合金钢（调质）
      aliases: [alloy steel, 40Cr, 42CrMo, 42CrMo4, "4140", 40Cr调质, 42CrMo调质, 合金钢]

- id: permitted_shear
  input: number
  unit: MPa
  above: 0
  up_to: 1000
  topic: shaft_and_key
  must_check: true
  symbol: "[τ]"
  title: {en: Permitted shear stress of the shaft, zh: 轴的许用切应力}
  question: {en: "What shear stress may the shaft carry, allowing for its keyway?", zh: 计入键槽影响后，轴的许用切应力是多少？}
  definition:
    en: Your own limit for the shaft in torsion. It replaces the one that follows from the steel.
    zh: 自行规定的轴的许用扭转切应力，用以代替按钢种查得的值。
  typical: 35
  aliases: [allowable shear stress, 许用切应力, 许用剪应力, 许用扭转应力]
