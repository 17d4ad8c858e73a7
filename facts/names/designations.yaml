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
after_count: [台, 套, 个, 件, 只, pc, pcs, set, sets, "off", ea, "no", nos, Stk, Stck, Stück]
before_count: [qty, 数量, Anzahl, Menge]

cues:
  # Beside one of these, a figure is a bore. After a plural, so are both figures of `32 x 80`.
  bore: [bore, bored, bored to, bore dia, Bohrung, Fertigbohrung, alésage, 轴孔, 孔径, 内孔, 轴孔直径, d1=, d2=]
  bores: [bores, Bohrungen]
  # Before a word for a bore, these say that it is not the shaft's.
  no_shaft: [max, maximum, min, minimum, pilot, rough, stock, up to, 最大, 最小, 预制]
  inch: [inch, inches, in, in., '"', "''", 英寸]
  # These may stand inside a name, as in `HRC size 110`.
  size: [size, sz, type, model, "no", Gr, Größe, Grösse, Groesse, Baugröße, Bauart, Typ, coupling, cplg, Kupplung, 规格, 型号]
  # A year after one of these is no edition.
  date: [fitted, installed, replaced, renewed, changed, since, Baujahr, eingebaut]
