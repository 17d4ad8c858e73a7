# yaml-language-server: $schema=../../../.schemas/series.json
# The sizes in $code.csv are PLACEHOLDERS: replace them. / $code.csv 中的规格是占位数据，请务必替换。
name: {en: $code with PLACEHOLDER figures, zh: $code（占位数据）}
source: {ref: $source, at: table 1}
