# The temperatures that a catalogue part is trusted with where no range is printed. Beyond them it is undetermined.

- this_file:
    source:
      ref: policy
      at:
        en: a rating with no printed range is taken to hold from -20 to 40 °C, or to 60 °C for an all-steel part, and is undetermined beyond
        zh: 未给出温度范围的额定值视为在 -20～40 °C 内有效（全钢件至 60 °C），超出则无法判定

- id: all_steel
  title: {en: "It has no rubber, plastic, lining or coil that warmth would weaken", zh: 不含受热会弱化的橡胶、塑料、摩擦衬或线圈}
  source:
    ref: policy
    at:
      en: a part counts as all steel only where the rules of its component say so
      zh: 只有所属部件的规则明确指出时，才按全钢件对待
  fallback: true
  formula: "false"

- id: all_steel_highest_temperature
  title: {en: Highest temperature that the rating of an all-steel part covers, zh: 全钢件额定值默认适用的最高温度}
  symbol: θmax
  source:
    ref: policy
    at:
      en: >-
        an all-steel part with no printed range is taken to hold to 60 °C, the lowest limit found for such parts
        (a greased backstop has 60 °C, a grid coupling 150 °C and a locking assembly 200 °C)
      zh: 未给出温度范围的全钢件视为可用至 60 °C，即同类产品中查到的最低上限（脂润滑逆止器 60 °C，蛇形弹簧联轴器 150 °C，胀套 200 °C）
  unit: °C
  cases:
    - {when: "temperature <= 40 [°C]", value: 60}
    - value: 60
      assume: {en: none is printed; an all-steel part is trusted this far, zh: 资料未给出；全钢件视为可用至此温度}

- id: ordinary_lowest_temperature
  title: {en: Lowest temperature that any rating covers, zh: 额定值默认适用的最低温度}
  symbol: θmin
  fallback: true
  unit: °C
  value: -20

- id: ordinary_highest_temperature
  title: {en: Highest temperature that any rating covers, zh: 额定值默认适用的最高温度}
  fallback: true
  unit: °C
  cases:
    - {when: all_steel, formula: all_steel_highest_temperature}
    - value: 40
