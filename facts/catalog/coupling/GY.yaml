name:
  en: Rigid flange coupling
  zh: 凸缘联轴器
standard: GB/T 5843-2003
edition: 2003
source: {ref: electronic-handbook, at: {en: 'GB/T 5843-2003, rating table', zh: GB/T 5843-2003，基本参数表}}
status: secondary
traits:
  family: flange
  flexibility: rigid
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard. The speeds are for steel hubs.
    zh: 数据转引自二手资料，未与标准核对。转速为钢制件的数值。
  - en: Its predecessor YL must run inside a guard, and has no printed temperature limits to carry over.
    zh: 其前身 YL 要求加装防护装置，且没有可沿用的温度限值。
  - en: GYS, with a spigot, and GYH, with a centring ring, share each row of the table with GY. Mass and inertia are those of GY.
    zh: GYS 型（对中榫）和 GYH 型（对中环）与 GY 型共用参数表的各行；质量和转动惯量为 GY 型的数值。
errata:
  - field: rated_torque
    status: corrected
    printed:
      GY6: 922
    evidence:
      en: It is the only rating that is not a preferred number. 900 is a guess at the intended one, and the lower.
      zh: 这是唯一不属于优先数的额定值；900 为推测值，且较低。
  - field: [hub_diameter, hub_gap]
    status: secondary
    sizes: all
    evidence:
      en: The copy has lost its drawing, so the meanings of D1 and S are inferred from the letters.
      zh: 转引资料的图已缺失，D1 和 S 的含义系按字母推断。
