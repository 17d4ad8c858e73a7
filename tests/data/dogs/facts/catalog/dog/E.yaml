name: {en: Dog E, zh: E 型拨爪}
source: {ref: invented}
standard: GB 9001-90
edition: 1990
