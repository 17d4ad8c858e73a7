# What the steel of the shaft may carry.

- this_file:
    source: {ref: electronic-handbook, at: {en: "shafts, materials and their strengths", zh: 轴，常用材料及其力学性能}}

- id: shaft_table_yield
  title: {en: Tabled yield strength of the shaft steel, zh: 轴用钢的表列屈服强度}
  symbol: σs0
  unit: MPa
  by: shaft_material
  table:
    mild_steel: 240
    steel_45: 300
    steel_45_tempered: 360
    alloy_steel:
      by: thinnest_shaft
      bands:
        - {up_to: 100, value: 550}
        - {above: 100, value: 500}

- id: shaft_size_factor
  title: {en: Share of that strength left in a thick shaft, zh: 大直径轴的强度折减系数}
  symbol: ε
  source:
    ref: policy
    at:
      en: a shaft thicker than its steel's strength is tabled for loses a tenth, as 40Cr does above 100 mm, and a fifth above 300 mm
      zh: 轴径超出该钢种强度的表列范围时，强度降低一成（40Cr 在 100 mm 以上即如此），300 mm 以上降低两成
  cases:
    - {when: "thinnest_shaft > 300 [mm]", value: 0.8}
    - {when: "shaft_material == 'steel_45_tempered' and thinnest_shaft > 200 [mm]", value: 0.9}
    - {when: "shaft_material in ['mild_steel', 'steel_45'] and thinnest_shaft > 100 [mm]", value: 0.9}
    - {value: 1}

- id: shaft_steel_yield
  title: {en: Yield strength of the shaft, zh: 轴的屈服强度}
  symbol: σs
  fallback: true
  unit: MPa
  formula: shaft_table_yield * shaft_size_factor

- id: shaft_shear_yield
  title: {en: Yield strength of the shaft in shear, zh: 轴的剪切屈服强度}
  symbol: τs
  note: {en: The handbook gives 0.55 to 0.62 of the yield strength., zh: 手册给出的范围为屈服强度的 0.55～0.62。}
  unit: MPa
  formula: 0.55 * shaft_steel_yield

- id: shaft_static_factor
  title: {en: Safety factor against yield of the shaft, zh: 轴的静强度安全系数}
  symbol: Ss
  source:
    ref: policy
    at:
      en: the low end of the handbook's static safety factors (1.2, 1.4 and 1.7, rising with the steel's strength) is used, because a solid shaft carries a third more torque after its surface first yields
      zh: 取手册静强度安全系数的下限（随钢的强度提高依次为 1.2、1.4、1.7），因为实心轴表面开始屈服后还能再承受三分之一的转矩
  cases:
    - {when: "shaft_steel_yield <= 300 [MPa]", value: 1.2}
    - {when: "shaft_steel_yield >= 500 [MPa]", value: 1.7}
    - {by: shaft_steel_yield, points: {300: 1.2, 360: 1.4, 500: 1.7}}

- id: shaft_peak_limit
  title: {en: "Stress limit of its steel (far above it, suspect a mistyped input)", zh: 轴材料的许用值（远超此值时请检查输入是否有误）}
  symbol: "[τp]"
  source: {ref: electronic-handbook, at: {en: "shafts, static strength", zh: 轴，静强度校核}}
  note:
    en: A stated permitted stress stands for a steel that is not named, and allows for the usual overload.
    zh: 未指明钢种而给出许用切应力时，以该值代表材料，并认为其已考虑通常的过载。
  unit: MPa
  cases:
    - when: given(permitted_shear) and not stated(shaft_material)
      formula: max(shaft_shear_yield / shaft_static_factor, usual_overload * permitted_shear)
    - formula: shaft_shear_yield / shaft_static_factor

- id: usual_shaft_shear
  title: {en: Highest usual shear stress of a shaft, zh: 轴的常用切应力上限}
  source: {ref: pu-machine-design, at: {en: "shafts, sizing on torsion", zh: 轴，按扭转强度计算}}
  note:
    en: The tops of the ranges 15-25, 25-45 and 35-55 MPa. They are set low to allow for bending that is not known, so a shaft above them is warned of and not failed.
    zh: 分别为 15～25、25～45、35～55 MPa 的上限。这些数值为计入未知的弯矩而取得较低，故超过时只作提醒，不判为不合格。
  unit: MPa
  by: shaft_material
  table: {mild_steel: 25, steel_45: 45, steel_45_tempered: 45, alloy_steel: 55}
