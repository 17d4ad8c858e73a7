# Words that may stand round a designation without changing which part it is. Materials and grades do not belong here.
names_of: part
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}
makers: [
  Falk, Steelflex, Rexnord, Regal, Lovejoy, Timken, Dodge, ABB, Baldor, SKF, KTR, Flender, Siemens, Voith, Renold, Bibby, Altra,
  Kop-Flex, Rathi, Fenner, Martin, Tsubaki, Sumitomo, Ringspann, Ringfeder, Stieber, Formsprag, Marland, Transfluid, Sibre, Galvi,
  ZPMC Fengcheng, ZPMC, 振华丰城, 振华,
  Huawu, Jieke, JLBH, Taier, Zhongxing, Guangdong Zhongxing, Dalian, Jiaozuo,
  福克, 莱克斯诺, 乐兆, 铁姆肯, 道奇, 斯凯孚, 弗兰德, 西门子, 福伊特, 雷诺德, 椿本, 住友, 灵飞达, 西伯瑞,
  捷科, 华伍, 江西华伍, 焦作, 焦作金箍, 金箍, 泰尔, 中兴, 广东中兴, 巨鹿, 滨浩, 泊头, 镇江, 乐清, 大连, 上海, 长沙, 天水, 国产, Grid-Lign,
  TB Woods, Ameridrives, John Crane, Vulkan, Centa, Mayr, Elecon, Fluidomat, Bubenzer, 泰尔重工, 大连液力, 冀州, 武汉正通, 约翰克兰, 沈阳,
  无锡]
# Whatever stands before one of these is the name of a firm.
places: [Co Ltd, Ltd, Inc, GmbH, Co, Corp, Company, 公司, 厂, 集团, 牌]
# `no` is a filler, as in `part no`, so a fitting is listed with its `with`: `no fusible plug` must stay unread.
fillers: [
  coupling, clutch, brake, backstop, holdback, type, model, size, series, make, brand, by, with, existing, installed, spare, new,
  standard, flexible, elastic, resilient, elastomeric, pin, bush, bushing, sleeve, nylon pin, jaw, spider, plum blossom, claw, grid,
  taper grid, tapered grid, serpentine spring, snake spring, gear, crowned, curved tooth, drum gear, diaphragm, disc pack, tyre, tire,
  flange, rigid, chain, roller chain, fluid, hydraulic, constant fill, thruster, electro hydraulic, drum brake, shoe brake,
  locking assembly, close coupled, horizontal split cover, tooth, toothed, crowned tooth, drum type, snake, spring, disc, membrane,
  pin type, type of, c/w, w/, complete, assembly, and, for, to, per, bore, bored, shaft, motor side, high speed, low speed, hs, ls, 型号,
  规格, 选用, 选择, 采用, 现用, 原装, 备件, 标准, 系列, 高速轴, 低速轴, 高速端, 低速端, 电机端, 电机侧, 输入端, 输出端, 轴孔, 孔径, 轴径,
  共, 库存, 备用, 配, 输入, 输出, 主动端, 从动端, 鼓齿, 鼓形齿, 齿式, 蛇簧, 蛇形弹簧, 梅花, 柱销, 弹性, 对轮, 靠背轮, 液力, with cover,
  c/w cover, and seal, with seal, and gasket, with fastener, finish bored, finished bore, rough bore, pilot bore, keyed, with keyway,
  and keyway, with fusible plug, balanced, dynamically balanced, cardan, cardan shaft, universal joint, 标准件, 国标, 外购, 外购件, 成套,
  总成, 在用, 初选, 一台, 一套, 一件, 两台, 两套, 两件, 含螺栓, 带螺栓, 含罩壳, 带罩壳, 易熔塞, 带易熔塞, 动平衡, Y型轴孔, A型键槽, 联轴器,
  联轴节, 制动器, 尼龙柱销, 齿轮联轴器, 鼓型齿, 叠片, 膜片, 挠性, 刚性, 凸缘, 万向轴, 电力液压, 液压推杆, 块式, 鼓式, 配推动器, 带推动器]
