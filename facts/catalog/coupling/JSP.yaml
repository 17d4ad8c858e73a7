name:
  en: Serpentine spring (grid) coupling with brake disc
  zh: 带制动盘型蛇形弹簧联轴器
standard: JB/T 8869-2000
edition: 2000
source:
  ref: electronic-handbook
  at: {en: 'JB/T 8869-2000, type JSP', zh: JB/T 8869-2000，JSP 型}
status: secondary
added_later: true
traits:
  family: grid
  flexibility: metal_elastic
  lubricated: true
  own_method: js_brake
  form: brake_disc
common: {temperature_min: -30, temperature_max: 150}
notes:
  - en: The figures come from a second-hand copy and were not checked against the standard.
    zh: 数据转引自二手资料，未与标准核对。
  - en: The table rates the brake that it may carry, and gives no nominal torque, inertia or offsets.
    zh: 原表给出的是制动转矩，未给出公称转矩、转动惯量和补偿量。
  - en: The service factors are those of the 1999 edition.
    zh: 工况系数沿用 1999 年版。
  - en: The outer diameter is that of the disc. Every disc is 30 mm thick.
    zh: 外径取制动盘直径。制动盘厚度均为 30 mm。
  - en: The two hubs mostly differ in length. The hub length is the longer; the bore length, on which both keys are checked, is the shorter.
    zh: 两个轮毂的长度多数不同。轮毂长度取较长者；轴孔长度取较短者，两端的键均按其校核。
errata:
  - field: rated_torque
    status: lost
    sizes: all
    evidence:
      en: Only a braking torque is printed. The grid must carry at least that much, so it serves as a lower bound.
      zh: 原表只给出制动转矩。蛇形弹簧至少须能传递该转矩，故以其作为下限。
  - field: mass
    status: lost
    printed: {JSP1: 9.579, JSP2: 12.349, JSP3: 19.794, JSP4: 28.42, JSP5: 47.76, JSP6: 64.922, JSP7: 91.35, JSP8: 131.66, JSP9: 184.798,
      JSP10: 253.332, JSP11: 336.414}
    evidence:
      en: 'The printed mass cannot include the disc: a solid one for JSP1 weighs 18 kg, against 9.6 kg printed for the whole.'
      zh: 印刷的质量不可能包含制动盘：JSP1 的实心盘即重 18 kg，而整件只印作 9.6 kg。
