name: {en: Roller overrunning clutch with release fork, zh: 带拨爪滚柱式超越离合器}
source: {ref: zhang2000, at: table 2-38}
traits:
  family: roller
  engagement: other
  actuation: automatic
  purpose: overrunning
  one_way: true
  has_order_code: false
notes:
  - en: Sizes are named by race diameter. The table gives no speed or rate limits; its rings and rollers are those of ROLLER.
    zh: 规格按滚道直径命名。表中未给出转速和接合次数限制；外环、滚柱与 ROLLER 通用。
errata:
  - field: size
    status: corrected
    printed: {ROLLER-FORK-80: 85}
    evidence:
      en: Its torque, outer ring and rollers are those of size 80 in table 2-37.
      zh: 其转矩、外环和滚柱与表 2-37 的 80 规格相同。
  - field: bores
    status: corrected
    printed: {ROLLER-FORK-65: 16, ROLLER-FORK-80: 20, ROLLER-FORK-100: 35}
    evidence:
      en: One bore per size survives. The rest follow from the keyway depths, which table 2-37 pairs with bores.
      zh: 每个规格只剩一个孔径，其余按键槽深度并对照表 2-37 恢复。
