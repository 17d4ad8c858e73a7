name: {en: Dog OLD, zh: OLD 型拨爪}
source: {ref: invented}
superseded_by: A
