name: {en: Dog OTHER, zh: OTHER 型拨爪}
source: {ref: invented}
stand_in: true
