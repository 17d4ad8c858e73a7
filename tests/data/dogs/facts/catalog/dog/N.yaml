name: {en: Dog N, zh: N 型拨爪}
source: {ref: invented}
