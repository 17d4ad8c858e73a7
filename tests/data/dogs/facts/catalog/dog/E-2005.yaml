name: {en: Dog E-2005, zh: E-2005 型拨爪}
source: {ref: invented}
standard: GB/T 9001-2005
edition: 2005
revised: {edition: 2020, note: {en: The new one is stronger., zh: 新版额定值更高。}}
