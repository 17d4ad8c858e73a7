vocabulary: machine_group
name: {en: Groups of machines, zh: 工作机大类}
source: {ref: policy, at: {en: "the groups of the table of machines, model-labelled", zh: 工作机表中的大类，由语言模型标注}}
fields:
  - id: also
    field: text
    title: {en: Machines of other groups that count too, zh: 同属此类的其他大类的工作机}
notes:
  - en: A pack's policy for a group also holds for the machines listed here, so that a rule for pumps does not miss a dredge pump.
    zh: 规则包中针对某一大类的规定也适用于此处列出的工作机，以免针对泵的规定漏掉挖泥泵。
  - en: The terms of `classes_of_load` name no machine, so a policy for any group may apply to them.
    zh: "`classes_of_load` 中的词条并非具体的工作机，因此针对任一大类的规定都可能适用。"
