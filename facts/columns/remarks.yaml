# Conditions of service whose figures may stand in a remark, a title or a footnote. The row is judged with each and without it.
source: {ref: policy, at: {en: words listed by a language model, zh: 词表由语言模型整理}}

remarked:
  - &starts
    key: starts_per_hour
    words: [start, starts, started, starting, restarts, start-ups, startups, start ups, stop/starts, start/stops, stop-starts, jogs, jogged, jogging,
      inched, reversals, cycles, operations, engagements, 启动, 起动, 启停, 起停, 开停, 启制动, 起制动, 点动, 换向, 接合, 始動, 起動, 기동, Anläufe, Schaltungen,
      Schalthäufigkeit, Einschaltungen, пусков, пуска, включений, arranques, partidas, démarrages, avviamenti]
    unless: [current, amps, infrequent, 电流, 不频繁, 非频繁]
    unmeasured: [frequent start, frequent starts, frequent starting, frequent stop, frequent stops, frequent stopping, starts frequently, started frequently,
      starts often, frequent jogging, frequent inching, many starts, 频繁启动, 频繁起动, 频繁启停, 频繁起停, 频繁开停, 频繁点动, 启动频繁, 起动频繁, 启停频繁, 起停频繁,
      开停频繁, 点动频繁, häufige Anläufe, частые пуски, arranques frecuentes, partidas frequentes, démarrages fréquents, avviamenti frequenti]
    units: {times: 1, x: 1, 次: 1, 回: 1, 회: 1, mal: 1, раз: 1, veces: 1, vezes: 1, fois: 1, volte: 1}
    # All the starts of a day or a shift may fall in one hour. Those of a week or more say nothing of it.
    periods: {h: 1, hr: 1, hrs: 1, hour: 1, hours: 1, hourly: 1, 小时: 1, 时: 1, 时间: 1, 시간: 1, Stunde: 1, Std: 1, час: 1, ч: 1, hora: 1, heure: 1, ora: 1,
      min: 60, mins: 60, minute: 60, minutes: 60, 分钟: 60, 分: 60, мин: 60, минуту: 60, minuto: 60, s: 3600, sec: 3600, seconds: 3600, 秒: 3600,
      day: 1, shift: 1, 天: 1, 班: 1}
    every: [every, each, 每, 每隔, alle, каждые, cada, toutes les, ogni]
    most: 1800
  - {<<: *starts, key: engagements_per_hour}

  - key: radial_offset
    words: [radial, radially, parallel, offset, 径向, 平行偏差, 平行偏移, 偏心, 芯ずれ, 편심, Radialversatz, радиальное, радиальная, radiale, paralelo]
    vague: &misalignment [misalignment, misaligned, mis-alignment, out of line, out of alignment, alignment, 不对中, 对中, 找正, 不同心, 同心度, 同轴度,
      不同轴, 中心偏差, 轴线偏移, 错位, Versatz, Fluchtungsfehler, несоосность, расцентровка, desalineación, desalineamiento, desalinhamento,
      désalignement, disallineamento]
    unless: &not_of_the_shafts [vibration, mm/s, bearing, clearance, runout, run-out, fan, impeller, load, force, seal, belt tracking, as found, before,
      corrected, 振动, 轴承, 间隙, 游隙, 跳动, 风机, 叶轮, 载荷, 密封, 调整前, 找正前, 修前]
    unmeasured: [severe misalignment, heavy misalignment, large misalignment, excessive misalignment, badly misaligned, severely misaligned,
      严重不对中, 不对中严重, 对中偏差大, 对中偏差较大]
    units: &lengths {mm: 1, 毫米: 1, мм: 1, μm: 0.001, um: 0.001, microns: 0.001, 丝: 0.01, 道: 0.01, in: 25.4, inch: 25.4, '"': 25.4, thou: 0.0254,
      mil: 0.0254, mils: 0.0254}
    most: 50
  - key: axial_offset
    words: [axial, axially, end float, endfloat, thermal growth, 轴向, 窜动, 窜量, 串动, Axialversatz, осевое, осевая, assiale]
    unless: *not_of_the_shafts
    units: *lengths
    most: 50
  - key: angular_offset
    words: [angular, angularity, working angle, joint angle, shaft angle, 角向, 角位移, 角度偏差, 角偏差, 偏角, 折角, 轴线夹角, Winkelversatz, угловое, перекос,
      angulaire, angolare]
    vague: *misalignment
    unless: *not_of_the_shafts
    # A difference of gaps in mm is no angle without the diameter at which it was measured.
    units: {°: 1, deg: 1, degree: 1, degrees: 1, 度: 1, Grad: 1, град: 1, "'": 0.01667, mrad: 0.0573, mm/m: 0.0573, mm/100: 0.573, mils/in: 0.0573,
      thou/in: 0.0573, mm: null}
    most: 45
