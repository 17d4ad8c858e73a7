component: coupling
name: {en: gear coupling with an AGMA flange, zh: AGMA 法兰齿式联轴器}
source: {ref: renold, at: {en: interchange table; the spellings are listed by a language model, zh: 互换对照表；各种写法由语言模型整理}}
ratings_carry: false
rating: rated_torque
names:
  - written: ["{size}G", "{size}G20"]
    maker: Falk
    sizes: {"10": ["1010"], "15": ["1015"], "20": ["1020"], "25": ["1025"], "30": ["1030"], "35": ["1035"],
      "40": ["1040"], "45": ["1045"], "50": ["1050"], "55": ["1055"], "60": ["1060"], "70": ["1070"]}
  - written: ["Kop-Flex {size}H", "Kop-Flex H {size}", "Kop-Flex series H {size}"]
    maker: Kop-Flex
    sizes: {"10": ["1"], "15": ["1.5", 1 1/2], "20": ["2"], "25": ["2.5", 2 1/2], "30": ["3"], "35": ["3.5", 3 1/2],
      "40": ["4"], "45": ["4.5", 4 1/2], "50": ["5"], "55": ["5.5", 5 1/2], "60": ["6"], "70": ["7"]}
  - written: ["ZAPEX ZIN {size}", "Lovejoy F {size}", "Maina N {size}"]
    sizes: {"10": ["1"], "15": ["1.5", 1 1/2], "20": ["2"], "25": ["2.5", 2 1/2], "30": ["3"], "35": ["3.5", 3 1/2],
      "40": ["4"], "45": ["4.5", 4 1/2], "50": ["5"], "55": ["5.5", 5 1/2], "60": ["6"], "70": ["7"]}
marks: [hub_material]
end_marks:
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
fillers: [Gearflex, AGMA, 型, 式]
