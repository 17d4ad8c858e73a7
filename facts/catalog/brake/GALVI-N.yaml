name: {en: Galvi N or NV drum brake to DIN 15435, zh: Galvi N、NV 块式制动器（DIN 15435）}
maker: {en: Galvi, zh: Galvi}
pattern: din-15435
source: {ref: galvi, at: {en: sheet of the N and NV brakes, zh: N、NV 型制动器产品页}}
status: secondary
added_later: true
traits: {family: drum, actuation: thruster, supply: [ac], normally_closed: true, makers_lining: true}
notes:
  - en: The torque is adjustable; the rated torque is the top of the band. It holds for this maker only.
    zh: 制动转矩可调，额定转矩取调节范围的上限；该值只适用于本厂产品。
  - en: The sheet gives the forms N and NV one row. A size is named here as N, and NV is read as the same.
    zh: 样本中 N 型和 NV 型共用一行。此处按 N 型命名，NV 型按相同数据判定。
  - {en: "No thermal rating, wrap angle or conditions of use are held.", zh: 未收录热容量、包角和使用条件。}
exceptions:
  - rule: setting_band
    sizes: [N.160.HYD.023/05, N.160.HYD.024/05, N.200.HYD.023/05, N.200.HYD.024/05, N.200.HYD.030/05, N.200.HYD.031/05, N.250.HYD.023/05,
      N.250.HYD.024/05, N.250.HYD.030/05, N.250.HYD.031/05, N.250.HYD.050/06, N.250.HYD.051/06, N.315.HYD.030/05,
      N.315.HYD.031/05, N.315.HYD.050/06, N.315.HYD.051/06, N.315.HYD.080/06, N.315.HYD.081/06, N.400.HYD.080/06,
      N.400.HYD.081/06, N.400.HYD.121/06, N.500.HYD.080/06, N.500.HYD.081/06, N.500.HYD.121/06, N.500.HYD.201/06,
      N.630.HYD.201/06, N.630.HYD.301/06, N.710.HYD.121/06, N.710.HYD.201/06, N.710.HYD.301/06]
    reason:
      en: The sheet gives bands this wide throughout, so no digit is lost.
      zh: 样本中各规格的调节范围普遍如此之宽，并非数字漏位。
  - rule: shoe_pressure
    sizes: [N.160.HYD.023/05, N.160.HYD.024/05]
    reason:
      en: Both makes to DIN 15435 load their own linings harder than the handbook allows. The pressure is checked for each duty.
      zh: 两家按 DIN 15435 制造的产品，其自配衬垫的比压均高于手册的许用值。比压按各工况另行校核。
  - rule: mass_rises
    sizes: [N.160.HYD.024/05, N.200.HYD.024/05, N.200.HYD.031/05, N.250.HYD.024/05, N.250.HYD.031/05, N.250.HYD.051/06, N.315.HYD.031/05,
      N.315.HYD.051/06, N.315.HYD.081/06, N.400.HYD.051/06, N.400.HYD.081/06, N.500.HYD.081/06]
    reason:
      en: Thrusters are listed in pairs of one torque, and the second of each pair is the lighter on every drum.
      zh: 推动器按转矩相同的两种成对列出，在各种制动轮上均为后者较轻。
