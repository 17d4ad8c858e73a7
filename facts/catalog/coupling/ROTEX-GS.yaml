name: {en: KTR ROTEX GS backlash-free jaw coupling, zh: KTR ROTEX GS 无齿隙星形弹性联轴器}
maker: KTR
pattern: backlash-free-jaw
source: {ref: ktr-manuals, at: KTR-N 45510}
status: secondary
added_later: true
traits:
  family: jaw
  flexibility: elastomer
  elastomers: [polyurethane]
  own_method: din740_2
  curved_jaw: true
  backlash_free: true
cited:
  hub_gap: {ref: rathi-sheets, at: {en: "RRJ sheet, for the same size of the pattern", zh: RRJ 产品页中同型式的同一规格}}
  hub_length: {ref: rathi-sheets, at: {en: "RRJ sheet, for the same size of the pattern", zh: RRJ 产品页中同型式的同一规格}}
notes:
  - en: The momentary rating is given as twice the rated torque. No offsets are printed for the 72 Shore D spider, and no masses.
    zh: 许用最大转矩按额定转矩的 2 倍给出。72D 弹性体未印补偿量；各规格均未印质量。
  - en: The bores are those of the keyed hub 1.0. Clamping hubs carry less, by their bore, and are not held.
    zh: 轴孔为带键槽的 1.0 型轮毂的数值。夹紧式轮毂可传递的转矩随孔径而定且较小，未收录。
  - en: KTR's tables of factors were not seen, so those of JB/T 7511 stand for the machine and the temperature.
    zh: 未见 KTR 的系数表，工况系数和温度系数按 JB/T 7511 取值。
  - en: The torques are those of edition 23 (2020). Edition 15 (2012) rates size 19 lower, at 10, 17 and 21 N·m for 92A, 98A and 64D.
    zh: 转矩取自第 23 版（2020 年）。第 15 版（2012 年）中规格 19 的额定转矩较低，92A、98A、64D 分别为 10、17、21 N·m。
errata:
  - field: max_speed
    status: lost
    sizes: all
    evidence:
      en: No speeds were seen, and nothing shows that its hubs reach the 30 m/s of the standard form. The bound is two thirds of that, 20 m/s at the rim.
      zh: 未见其许用转速，也无依据表明其轮毂可达到普通型的 30 m/s。所列界限取其三分之二，即外缘线速度 20 m/s。
