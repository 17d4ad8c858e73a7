# Words that people write round a number.
names_of: number
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
fillers: [about, approx, approximately, around, ca, circa, nominal, rated, of rated, dia, diameter,
  appr, apprx, abt, est, estimated, roughly, nom, aprox, aproximadamente, cerca de, env, environ, etwa, rund, ungefähr, zirka, ok, około, cca, ongeveer,
  yaklaşık, около, примерно, прибл, ок, およそ, 程度, 前後, 약, 大概, 估计, 将近,
  约, 大约, 约为, 约等于, 左右, 上下, 取, 直径, 个, 额定, 额定的, 额定值的, 额定转矩的, 额定转矩]
upper_bounds: [up to, max, maximum, at most, under, below, less than, or less, 最高, 最大, 最多, 不超过, 不大于, 不高于, 小于, 以下, 以内]
negations: [minus, 零下, 负]
