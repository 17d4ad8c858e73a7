name: {en: Dog B, zh: B 型拨爪}
source: {ref: invented}
