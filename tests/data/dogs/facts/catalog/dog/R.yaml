name: {en: Dog R, zh: R 型拨爪}
source: {ref: invented}
