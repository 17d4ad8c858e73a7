# Words in a machine's name that state another input, for each component that has it. An input that the user states wins.
names_of: machine
source: {ref: policy, at: {en: names matched to machines by a language model, zh: 名称与工作机的对应关系由语言模型标注}}
conditions:
  - words: [downhill, decline, declined, descending, regenerative, 下运, 下行, 下坡]
    states: {downhill: true, overhauling: true}
  - words: [incline, inclined, uphill, 上运, 大倾角, 倾斜]
    states: {on_a_slope: true}
  - words: [ladle crane, ladle hoist, casting crane, foundry crane, teeming crane, hot metal crane, molten metal,
      铸造起重机, 铸造吊, 铸造行车, 铸造天车, 钢包吊, 钢包起重机, 钢包行车, 铁水吊, 铁水行车, 熔融金属]
    states: {molten_metal: true}
  - words: [reversing, reversible, reverses, reversals, reversed under load, runs in reverse, forward and reverse, forward/reverse, fwd/rev, both directions,
      both ways, bidirectional, bi-directional, plugging, 可逆, 正反转, 正反向, 正反运转, 正转反转, 正、反转, 正/反转, 双向运转, 双向运行, 双向旋转, 频繁换向,
      频繁反转, 反接制动, 正逆転, 정역, Reversierbetrieb, reversierend, реверсивный, реверсивная, реверс, reversível, réversible, reversibile, inversión de giro]
    states: {reversing: true}
  - words: [underground, 井下]
    states: {underground: true}
