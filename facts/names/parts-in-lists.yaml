# What a plant's list says round a designation. These words are read only in lists.
names_of: part
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
cues:
  # The shaft that the part is on. 输入端 and 输出端 are left out, since they also name the two hubs of one coupling.
  high: [high speed, high-speed, high speed side, high speed shaft, high speed end, HS, HSS, H.S., motor side, motor end, at motor, gearbox input,
    reducer input, motor to gearbox, motor to reducer, motor/gearbox, motor-gearbox, 高速, 高速轴, 高速端, 高速侧, 电机侧, 电机端, 电动机侧,
    电动机端, 减速机输入轴, 减速机输入端, 减速器输入轴, 电机与减速机之间, 電動機側, 高速側, 고속, 고속측, 모터측, Motorseite, motorseitig,
    Motor/Getriebe, Getriebeeingang, schnelllaufend, быстроходная, быстроходный вал, быстроходного вала, lado rápido, lado motor, alta velocidad,
    alta rotação, côté moteur, grande vitesse, lato motore, albero veloce]
  low: [low speed, low-speed, low speed side, low speed shaft, low speed end, slow speed, LS, LSS, L.S., gearbox output, reducer output,
    gearmotor output, GB output, gearbox out, output shaft, head shaft, headshaft, head pulley, drum shaft, pulley shaft, gearmotor to, gearbox to,
    reducer to, gearmotor to screw, gearbox to screw, gearbox to drum, gearbox to pulley, gearbox to shaft,
    after gearbox, drum coupling, pulley coupling, 滚筒联轴器, 卷筒联轴器, 低速, 低速轴, 低速端, 低速侧, 慢速端, 出轴, 输出轴, 减速机出轴, 减速机输出, 减速机输出轴, 减速机输出端,
    减速器输出, 减速器输出轴, 减速机后, 滚筒轴, 滚筒侧, 滚筒端, 卷筒轴, 卷筒侧, 头轮轴, 机头轴, 车轮轴, 搅拌轴, 減速機出力側, 低速側, 저속, 저속측,
    Getriebeausgang, Getriebeabtrieb, Getriebe/Trommel, Trommelwelle, langsamlaufend, тихоходная, тихоходный вал, тихоходного вала,
    выходной вал, вал барабана, lado lento, baja velocidad, salida reductor, salida del reductor, eje de tambor, baixa rotação,
    saída do redutor, sortie réducteur, petite vitesse, uscita riduttore, albero lento]
  # As a position, these show a reducer, since no motor turns them directly.
  slow_place: [drum, pulley, sprocket, pinion, wheel, screw, roll, intermediate, 2nd shaft, second shaft, countershaft, jackshaft, 中间轴, 二轴, 二级轴,
    滚筒, 卷筒, 头轮, 链轮, 车轮, 小齿轮, 轧辊, Trommel, барабан, tambor, tambour]
  # In a name or a remark, these say that the driver may be no electric motor.
  engine: [diesel engine, diesel driven, engine driven, diesel drive, petrol engine, gas engine, 柴油机, 内燃机, 汽油机]
  # Before the designation of a part that was taken off, or in the heading of a column of them.
  removed: [was, old, removed, formerly, former, previously, previous, originally, original, instead of, in place of, in lieu of, replaces,
    replacing, taken off, as found, before, 原, 原为, 原用, 原来, 原装, 原型号, 旧, 拆下, 换下, 拆除, 更换前, 改造前, 变更前, 取代, 旧品, 交換前,
    変更前, 기존, 교체 전, alt, alte, vorher, bisher, früher, statt, anstelle, ausgebaut, было, была, ранее, вместо, взамен, старая, снята, снято,
    до замены, antes, anterior, antiguo, retirado, en lugar de, ancien, avant, déposé, au lieu de, antigo, vecchio, precedente]
  # Before the designation of the part that took its place.
  fitted: [now, new, fitted, replaced by, replaced with, changed to, upgraded to, upsized to, converted to, swapped for, as left, after, "->", →,
    "=>", 现, 现为, 现用, 新, 改, 改为, 改成, 改用, 改装, 换成, 换为, 换用, 换上, 更换为, 更换成, 升级为, 更换后, 改造后, 变更后, 交換後, 変更後,
    교체 후, neu, neue, jetzt, ersetzt durch, umgebaut auf, eingebaut, стало, заменена на, заменен на, замена на, новая, установлена,
    после замены, ahora, nuevo, cambiado por, sustituido por, reemplazado por, remplacé par, nouveau, substituído por, novo, nuovo,
    sostituito con]
  # The change has not been made, so both parts are judged.
  proposed: [proposed, propose, proposal, recommended, recommend, suggested, suggest, should, to be, will, planned, plan, consider, alternative,
    option, quote, quoted, on order, not, 建议, 拟, 计划, 推荐, 待, 准备, 考虑, 可, 应, 需, 未, 没, 下次, 备选, 予定, 推奨, 提案, 예정, Vorschlag,
    empfohlen, geplant, soll, nicht, рекомендуется, рекомендуемая, предлагается, планируется, не, propuesto, recomendado, previsto, proposé,
    recommandé, prévu, proposto]
  # In running text these count against the part wherever they stand, since they may make it a weaker one.
  weakening: [cast iron, grey iron, gray iron, aluminium, aluminum, alloy, stainless, plastic, bronze, brass, urethane, polyurethane, hytrel,
    shore, ShA, ShD, soft, copy, clone, imitation, home made, homemade, shop made, non standard, non-standard, modified, welded, rebored,
    overbored, bored out, derated, 铸铁, 灰铁, 球铁, 铝, 不锈钢, 塑料, 铜, 聚氨酯, 硬度, 自制, 仿制, 非标, 改制, 补焊, 焊补, 堆焊, 扩孔, 镗孔,
    木, 减半, 鋳鉄, アルミ, 주철, Grauguss, Guss, Alu, Edelstahl, Nachbau, Eigenbau, geschweißt, aufgebohrt, чугун, чугунная, алюминий,
    самодельная, расточена, fundición, hierro fundido, aluminio, fonte, ferro fundido, ghisa, alluminio]
  # In running text, a clause that names one of these is about the part before it.
  piece: [pin, pins, bush, bushes, hub, hubs, spider, element, insert, grid, tyre, tire, lining, linings, 柱销, 弹性, 梅花垫, 膜片, 轮毂, 半联轴器,
    蛇簧, 闸瓦, 闸皮, Zahnkranz, Nabe, Naben, пальцы, пальцев, полумуфта, втулки, cubo, rejilla, moyeu]
  # In running text, a clause beside the part is held against it unless it is understood. One with such a word tells of work or wear.
  routine: [replace, replaced, renew, renewed, changed, inspect, inspected, checked, check, aligned, alignment, realigned, greased, cleaned,
    tightened, test run, tested, trial, run, running, returned to service, back in service, handed over, ok, good, normal, satisfactory, worn, wear,
    noisy, noise, leak, leaking, vibration, spare, spares, stock, ordered, due, next, shutdown, overhaul, time, times, year, month, week, hours,
    signed, done, completed, monitor, 试车, 试运, 试机, 投运, 投用, 运行, 正常, 完好, 良好, 合格, 更换, 检查, 检修, 找正, 对中, 校正, 调整, 紧固,
    加油, 加脂, 润滑, 清理, 清洗, 磨损, 老化, 振动, 异响, 漏油, 间隙, 跳动, 偏差, 径向, 轴向, 端面, 备件, 库存, 领用, 工时, 小时, 停机, 大修, 中修, 小修,
    今年, 去年, 本月, 下次, 次, 年, 月, 验收, 完成, 恢复, 处理, 各一台, 各一套, 交換, 点検, 異常なし, Probelauf, geprüft, erneuert, getauscht, i.O.,
    замена, заменена, ревизия, центровка, износ, в норме, cambio, revisado, alineado]
  # A cell that holds one of these, and no known designation, tells of a drive that has no such part, whatever figures follow.
  other_drive: [V-belt, V-belts, V belt, V belts, vee belt, vee belts, wedge belt, timing belt, belt drive, chain drive, shaft mounted, shaft mtd, Aufsteckgetriebe,
    三角带, V带,
    同步带, 皮带传动, 链传动, Keilriemen, Zahnriemen, Vベルト, клиновой ремень, correa trapezoidal, courroie trapézoïdale, faja, fajas, transmisión por cadena, transmisión por correas,
    open pinion, open gear, open gearing, girth gear, chain and sprocket, chain & sprocket, Kettentrieb, 开式齿轮]
  # These name no part when they stand alone. With a size, `chain` may be a chain coupling.
  other_alone: [chain, chains, roller chain, sprocket, sprockets, pinion, sheave, sheaves, shrink disc, shrink disk, hollow shaft, torque arm, 链条, 链轮,
    大齿圈, 锁紧盘, 收缩盘, 空心轴, 扭力臂, Kette, Schrumpfscheibe, Hohlwelle, cadena, cadenas, corrente, correia, correias, chaîne, цепь]
  # Couplings that join no shafts.
  other_coupling: [pipe coupling, hose coupling, conduit coupling, grooved coupling, quick release coupling, "coupling,pipe", "coupling,hose",
    "coupling,conduit", "coupling,grooved", "cplg,pipe", "cplg,hose", Victaulic, camlock, Storz, 管接头, 快速接头, 沟槽卡箍, Rohrkupplung, Schlauchkupplung]
  # A cell that begins with one of these refers to another row: `As item 1`, 同A泵, 与1#泵相同.
  same_as: [as, same as, as per, as for, identical to, see, 同, 与, 参见, 见, wie, siehe, igual a, igual que, comme, как]
  after_same_as: [相同, 一致, 一样, 同, above]
  row_number: [item, item no, "no", sl no, sr no, s no, pos, position, nr, lfd nr, ítem, поз, 序号, 第, 项, 条]
  # A spares list names other things too. A row is of one if it has no known designation, names no component, and ends a name with one of these.
  other_spare: [bearing, seal, gasket, oil, grease, rope, impeller, filter, belt, bolt, liner, diaphragm, 轴承, 密封, 机封, 垫, 垫片, 油, 润滑脂, 钢丝绳, 叶轮,
    滤芯, V带, 三角带, 螺栓, 衬板, 隔膜, 托辊, 油封, 盘根, 填料, 密封圈, O型圈, 热电偶, 热电阻, 压力表, 温度计, 液位计, 流量计, 传感器, 变送器, 开关, 接触器,
    继电器, 熔断器, 电缆, 阀, 阀门, 滤袋, 滤网, 筛网, 锤头, 软管, 碳刷, gauge, sensor, transmitter, thermocouple, switch, contactor, relay, fuse, cable,
    valve, hose, packing, O-ring, idler, Ventil, Lager, Dichtung, подшипник, rodamiento, roulement]
  # A cell that holds one of these and no figure names no part.
  no_part: [vendor, supplier, OEM, by others, others, package, integral, internal, built in, built-in, included, to be, not selected, not known,
    unknown, not visible, not legible, no tag, no marking, unmarked, no access, direct, belt, belts, pulley, none, 厂家, 厂供, 供货, 配套, 自带,
    随机, 随设备, 内置, 待, 未定, 不详, 看不清, 无铭牌, 无标识, 直联, 直连, 皮带, 三角带, メーカー, 付属, 内蔵, 直結, ベルト, Lieferant,
    Hersteller, bauseits, integriert, Riemen, Riementrieb, поставщик, комплектно, в комплекте, встроенный, ременная, proveedor, fabricante,
    incluido, correas, fournisseur, intégré, courroies, fornecedor, fornitore]
