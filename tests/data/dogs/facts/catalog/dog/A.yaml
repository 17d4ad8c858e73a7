name: {en: Dog A, zh: A 型拨爪}
source: {ref: invented}
