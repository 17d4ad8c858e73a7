component: coupling
name: {en: curved jaw coupling, zh: 星形弹性联轴器}
source: {ref: policy, at: {en: names listed by a language model, zh: 名称由语言模型整理}}
ratings_carry: true
rating: rated_torque
names:
  - {written: ["ROTEX {size}", "ROTEX GR {size}"], maker: KTR}
  - {written: ["GE {size}", "GR {size}", "curved jaw {size}"]}
  - {written: ["GE-T {size}"], maker: Chiaravalli}
  - {written: ["Giflex {size}", "Giflex GE-T {size}"], maker: Chiaravalli}
# A size is also written with the largest bore of its large hub. No table of 14, 140, 160 or 180 is held.
sizes:
  "14": []
  "19": [19/24, 19-24]
  "24": [24/28, 24/32, 24-28, 24-32]
  "28": [28/38, 28-38]
  "38": [38/45, 38-45]
  "42": [42/55, 42-55]
  "48": [48/60, 48-60]
  "55": [55/70, 55-70]
  "65": [65/75, 65-75]
  "75": [75/90, 75-90]
  "90": [90/100, 90-100]
  "140": []
  "160": []
  "180": []
marks: [hub_material]
picks_rows: {spider: spider_grade}
end_marks:
  - inputs: [driver_hub_kind, driven_hub_kind]
    words: {I: I, II: II}
  - inputs: [driver_keyway, driven_keyway]
    words: {2 keyways: B, 2 opposite keyways: B1, tangential keys: D, interference fit: U, 双键槽: B, 对称双键槽: B1, 切向键: D, 过盈联接: U}
# 1, 1a and 1b are keyed hubs. The numbers of clamping hubs, such as 2.5, must stay unread: those carry less.
fillers: [curved, element, insert, T-PUR, PUR, polyurethane, 聚氨酯, "1", "1.0", 1a, 1b, 星形, 星型, 爪式, 爪型, 形, 型, 式, 体]
