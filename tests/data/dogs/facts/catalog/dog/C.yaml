name: {en: Dog C, zh: C 型拨爪}
source: {ref: invented}
