name: {en: Dog U, zh: U 型拨爪}
source: {ref: invented}
