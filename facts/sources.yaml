- id: zhang2000
  cite: {en: Zhang 2000, zh: 张展 2000}
  title: 'Zhang Zhan (ed.), 联轴器、离合器与制动器设计选用手册, 2000, ISBN 7-5045-2517-0'
- id: jbt7511-1994
  cite: JB/T 7511-94
  title: JB/T 7511-94, 机械式联轴器选用计算, as printed in Zhang 2000
- id: gbt3852-1997
  cite: GB/T 3852-97
  title: GB/T 3852-97, 联轴器轴孔和联接型式及尺寸, as printed in Zhang 2000
- id: jbt7355-1994
  cite: JB/T 7355-94
  title: JB/T 7355-94, AYL 液压安全联轴器
- id: jieke
  cite: {en: Jieke catalogue, zh: 捷科样本}
  title: 捷科 (Jieke) catalogue of grid couplings and backstops, undated
- id: textbook
  cite: {en: Machine design textbook, zh: 机械设计教材}
  title: Machine design textbook, chapter 4, 联轴器与离合器 (author and edition unknown)
- id: electronic-handbook
  cite: {en: Electronic design handbook (second-hand copy), zh: 机械设计手册软件版（转引）}
  title: Mechanical Design Manual, software edition; public copy at github.com/xinnyu/Mechanical-Design-Manual-Software-Edition
- id: jbt5514-2007
  cite: {en: JB/T 5514-2007 (second-hand summary), zh: JB/T 5514-2007（转引摘要）}
  title: JB/T 5514-2007, TGL 鼓形齿式联轴器; its scope only, as summarised at www.bzxz.net/bzxz/128822.html
- id: jbt8869-2000
  cite: {en: JB/T 8869-2000 (second-hand extract), zh: JB/T 8869-2000（转引摘录）}
  title: JB/T 8869-2000, 蛇形弹簧联轴器; its working temperature only, from section 3.8.1 of a design handbook at novel.qq.com/read/1029976645/39
- id: forewords-2017
  cite: {en: Forewords of the 2017 editions, zh: 2017 年版各标准的前言}
  title: Forewords of GB/T 4323-2017, GB/T 5014-2017 and GB/T 5015-2017, in English, at www.chinesestandard.net
- id: jlbh
  cite: {en: JLBH catalogue (second-hand copy), zh: JLBH 样本（转引）}
  title: Coupling catalogue of JLBH (Julu Binhao), July 2026; a third party's transcription at github.com/bio-alt/misubaguna
- id: renold
  cite: {en: Renold catalogue (second-hand copy), zh: 雷诺德样本（转引）}
  title: Renold, Resilient and Soft Start Couplings, 2010; public copy at github.com/ArtemFilin1990/Baza
- id: rathi
  cite: {en: Rathi selection guide, zh: Rathi 选型指南}
  title: Rathi Transpower, service factors for couplings; public copy at github.com/foresitegroup/Rathi
- id: rathi-sheets
  cite: {en: Rathi product sheets (second-hand copy), zh: Rathi 产品资料（转引）}
  title: Rathi Transpower, North American spec sheets and product pages, about 2013; public copy at github.com/foresitegroup/Rathi
- id: thomas
  cite: {en: Thomas catalogue (second-hand copy), zh: Thomas 样本（转引）}
  title: Regal Rexnord, Thomas Flexible Disc Couplings, Catalog 2000M; as transcribed at github.com/swachyatoyamam-a11y/Smart-coupling-selection-tool
- id: chiaravalli
  cite: {en: Chiaravalli catalogue (second-hand copy), zh: Chiaravalli 样本（转引）}
  title: Chiaravalli, Giflex GE-T couplings, undated, with its restatement of DIN 740-2; public copy at github.com/ArtemFilin1990/Mar
- id: sibre-sheets
  cite: {en: SIBRE data sheets (second-hand copy), zh: 西伯瑞产品资料（转引）}
  title: SIBRE, data sheets M 1501 338 and M 900 1000, 2008; public copy at github.com/snnclkglu/orion-hesapraporu
- id: ktr-manuals
  cite: {en: KTR operating instructions (second-hand copy), zh: KTR 使用说明书（转引）}
  title: KTR-N 45510 edition 23, KTR-N 40228 edition 6 and KTR-N 40210 edition 23, at manualshive.com
- id: ktr-methods
  cite: {en: KTR selection methods (second-hand notes), zh: KTR 选型方法（转引）}
  title: KTR's selection by DIN 740-2 and by operating factors, as restated at github.com/huyvu9688-sketch/MachineStudio
- id: ringfeder
  cite: {en: Ringfeder RfN 7012 data, zh: 灵飞达 RfN 7012 产品数据}
  title: Ringfeder, locking assemblies for bending loads, RfN 7012, at ringfeder.com
- id: tsubaki
  cite: {en: Tsubaki technical data, zh: 椿本技术资料}
  title: Tsubaki, technical data of the ML locking assembly, at tt-net.tsubakimoto.co.jp, and the manual of the BS-F backstop, pages 5 and 6, at manualshive.com
- id: galvi
  cite: {en: Galvi data sheet (second-hand copy), zh: GALVI 产品资料（转引）}
  title: Galvi Newcomen, sheet of the N.HYD and NV.HYD shoe brakes, 2016; public copy at github.com/snnclkglu/orion-hesapraporu
- id: fem1001
  cite: {en: FEM 1.001 (second-hand notes), zh: FEM 1.001（转引）}
  title: FEM 1.001 (1998), as quoted in a crane builder's notes at github.com/snnclkglu/orion-hesapraporu
- id: cmaa70
  cite: {en: CMAA 70 (second-hand notes), zh: CMAA 70（转引）}
  title: CMAA 70 (1983), as quoted in a crane builder's notes at github.com/snnclkglu/orion-hesapraporu
- id: gb50431
  cite: {en: GB 50431-2020 (excerpt), zh: GB 50431-2020（节录）}
  title: GB 50431-2020, 带式输送机工程技术标准, clause 7.1.4 only, at m.jianbiaoku.com
- id: gbt1095
  cite: {en: GB/T 1095-2003 (second-hand copy), zh: GB/T 1095-2003（转引）}
  title: GB/T 1095-2003, 平键 键槽的剖面尺寸, as printed in the electronic design handbook
- id: jbt8854-2001
  cite: {en: JB/T 8854-2001 (second-hand copy), zh: JB/T 8854-2001（转引）}
  title: JB/T 8854-2001, 鼓形齿式联轴器; its service factors, as printed in the electronic design handbook
- id: jbt8853-2001
  cite: {en: JB/T 8853-2001 (second-hand copy), zh: JB/T 8853-2001（转引）}
  title: JB/T 8853-2001, 圆柱齿轮减速器; its load classes, as printed in the electronic design handbook
- id: pu-machine-design
  cite: {en: "Pu Lianggui, Machine Design (second-hand copy)", zh: 濮良贵《机械设计》（转引）}
  title: Pu Lianggui, 机械设计, chapters on keys and shafts; from public transcriptions, edition unknown
- id: mechanics
  cite: {en: Elementary mechanics, zh: 基础力学}
  title: A derivation from elementary mechanics; the rule's note gives the working
- id: policy
  cite: {en: Shaftwise policy, zh: Shaftwise 约定}
  title: A choice made by this project where the publications are silent; the rule gives the reason
