# Words of a maintenance record or a stores description. They tell what befell a part or comes with it, and not which part it is.
names_of: part
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
fillers: [
  cplg, coupl, cpl, geared, full geared, full gear, full flex, flex flex, set, incl, including, inc guard, OEM, genuine,
  part no, model no, p/n, m/s, w/ seal, c/w seal, w/ keyway, c/w keyway, RSB, rough stock bore, horiz cover, horizontal cover, horiz split cover,
  vert cover, vertical cover, vertical split cover, supplied, laser, open and, regrease, fitted with, pin bush, Love-joy,
  本次, 此次, 这次, 带, 含, 螺母, 原厂, 正品, 新件, 新品, 新购, 全新, 整套, 配键, 带键, 随机配套, 厂家配套, 随机自带, 防爆, 齿接手, 接手, 尼龙棒销, 棒销,
  滑块, 十字滑块, 液偶, 液联,
  mit, und, inkl, neu, Fabr, Fabrikat, Hersteller, Bauart, Ersatzteil, fertiggebohrt, Fertigbohrung, Passfedernut, Nut DIN 6885, Nut nach DIN 6885,
  Passfedernut DIN 6885, spielfrei, spielfreie, drehelastische, Strömungskupplung, Flüssigkeitskupplung, Lamellenkupplung, Trommelbremse, Backenbremse,
  flex, bores, assy, element, insert, kit, seal kit, cover, guard, back stop, hold back, mfr, mfg, the, is, on, of, at,
  replace, replaced, renew, renewed, change, changed, fitted, refitted, inspect, inspected, check, checked, align, aligned, realigned,
  greased, regreased, lubricated, tightened, adjusted, worn, wear, leaking, leak, noisy, sheared, broken, failed, ok, good, like for like,
  same, duty, standby, in service, in stock,
  更换, 换, 检查, 检修, 复查, 解体, 拆检, 清洗, 找正, 对中, 校正, 调整, 紧固, 加油, 加脂, 换油, 补油, 润滑, 加注润滑脂, 安装, 回装, 新装, 装在, 装于, 位于,
  重新, 运行, 运转, 该, 该泵, 该机, 泵端, 泵侧, 风机端, 风机侧, 开裂, 破损, 全部, 部分, 一组, 一副,
  已, 并, 及, 和, 的, 为, 用, 型号为, 同型号, 按原型号, 原型号, 磨损, 老化, 损坏, 断裂, 剪断, 松动, 漏油, 渗油, 异响, 严重, 轻微, 正常, 完好,
  良好, 合格, 螺栓, 弹性套, 弹性圈, 弹性块, 弹性体, 弹性垫, 梅花垫, 缓冲垫, 胶圈, 胶垫, 膜片组, 闸瓦, 闸皮, 刹车片, 摩擦片, 密封圈, 护罩,
  防护罩, 附, 附带, 配套, 偶合器, 耦合器, 液力偶合器, 液力耦合器, 限矩型, 连轴器, 抱闸, 逆止器, 离合器,
  カップリング, 軸継手, 継手, ブレーキ, 型式, 交換, 点検, 摩耗, 커플링, 브레이크, 교체,
  Kupplung, Klauenkupplung, Bolzenkupplung, Zahnkupplung, Reifenkupplung, Wellenkupplung, Turbokupplung, Bremse, Rücklaufsperre, Zahnkranz,
  elastische, elastisch, Typ, Größe, Grösse, Baugröße, Bohrung, komplett, kpl, erneuert, getauscht, gewechselt, geprüft, ausgerichtet, verschlissen,
  муфта, муфты, муфту, тормоз, тормоза, останов, гидромуфта, упругая, зубчатая, втулочно-пальцевая, кулачковая, типа, тип, замена, заменена, износ,
  центровка, ревизия, в сборе,
  acoplamiento, acople, acoplamento, accouplement, giunto, freno, freio, frein, antirretorno, antidévireur, elástico, élastique, elastico,
  flexível, de rejilla, de grilla, de grade, de engranajes, tipo, modelo, modèle, tamaño, taille, tamanho, cambio de, cambio, cambiado, troca, remplacement,
  remplacé, completo, complet, sprzęgło, spojka, koppeling, kaplin]
