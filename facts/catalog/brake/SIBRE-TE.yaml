name: {en: SIBRE TE drum brake to DIN 15435, zh: 西伯瑞 TE 块式制动器（DIN 15435）}
maker: {en: SIBRE, zh: 西伯瑞}
pattern: din-15435
source: {ref: sibre-sheets, at: {en: TE sheet, zh: TE 产品页}}
status: secondary
added_later: true
traits: {family: drum, actuation: thruster, supply: [ac], normally_closed: true, makers_lining: true}
cited:
  shoe_width: {ref: galvi, at: {en: sheet of the N and NV brakes, zh: N、NV 型制动器产品页}}
notes:
  - en: The torque is adjustable; the rated torque is the top of the band. It holds for this maker only.
    zh: 制动转矩可调，额定转矩取调节范围的上限；该值只适用于本厂产品。
  - en: The mass is given without the thruster. No thermal rating, wrap angle or conditions of use are held.
    zh: 所列质量不含推动器。未收录热容量、包角和使用条件。
  - en: TE160 was not checked against the image of the page, as the other sizes were.
    zh: 其他规格已与样本页面图像核对，TE160 未核对。
errata:
  - field: shoe_width
    status: secondary
    sizes: all
    evidence:
      en: The maker's own is not held. It is that of Galvi's brake to the same standard, on the same drum.
      zh: 未收录该厂的数值，取 Galvi 按同一标准制造的同直径制动器的瓦宽。
exceptions:
  - rule: setting_band
    sizes: [TE160/23/5, TE200/23/5, TE200/30/5, TE250/23/5, TE250/30/5, TE250/50/6, TE315/23/5, TE315/30/5, TE315/50/6, TE315/80/6,
      TE400/30/5, TE400/50/6, TE400/80/6, TE400/121/6, TE500/50/6, TE500/80/6, TE500/121/6, TE500/201/6, TE630/121/6, TE630/201/6,
      TE630/301/6, TE710/121/6, TE710/201/6, TE710/301/6]
    reason:
      en: The sheet gives bands this wide throughout, so no digit is lost.
      zh: 样本中各规格的调节范围普遍如此之宽，并非数字漏位。
  - rule: shoe_pressure
    sizes: [TE160/23/5, TE250/50/6, TE315/80/6]
    reason:
      en: Both makes to DIN 15435 load their own linings harder than the handbook allows. The pressure is checked for each duty.
      zh: 两家按 DIN 15435 制造的产品，其自配衬垫的比压均高于手册的许用值。比压按各工况另行校核。
