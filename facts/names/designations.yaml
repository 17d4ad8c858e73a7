# What may follow the name of a size: its bores, its standard and how many are wanted. A pack's lists add to these.
names_of: part
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}

# The marking of GB/T 3852, as in JA35×58. The codes themselves are under each component's `marking`.
bores: ["{codes}{diameter}×{length}"]

# The prefixes of one entry are taken for each other. Those of several may be chained, as in DIN EN ISO 14691.
standards:
  - {prefixes: [GB, JB, HG, ZB, CB], classes: [T, J, TJ, ZQ]}
  - {prefixes: [Q/, T/]}  # a firm's or an association's standard: its code follows the slash
  - {prefixes: [ISO], classes: [TR, TS]}
  - {prefixes: [IEC]}
  - {prefixes: [EN]}
  - {prefixes: [DIN]}
  - {prefixes: [BS]}
  - {prefixes: [AGMA]}
  - {prefixes: [ANSI, ASME], classes: [B]}
  - {prefixes: [API], classes: [STD]}
  - {prefixes: [JIS], classes: [B]}
  - {prefixes: [ГОСТ, GOST], classes: [Р, R]}
after_year: [年, 版, 年版]

type_words: [type, 型, 号, 式]
after_count: [台, 套, 个, 件, 只, pc, pcs, set, sets, "off", ea, "no", nos]
before_count: [qty, 数量]
