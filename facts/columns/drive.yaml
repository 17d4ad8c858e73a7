# How a part's shaft and speed are worked out from a row of a list, and the thresholds by which its figures are told apart.
source:
  ref: policy
  at: {en: "how a list's figures are carried to each part's shaft", zh: 清单中的数值如何折算到各零件所在的轴}

drive:
  keys: {power: power, torque: torque, speed: speed, ratio: gear_ratio, poles: poles, side: gearbox_side, motor: motor, machine: machine,
    driver: driver, belt_speed: belt_speed, pulley: pulley_diameter}
  states:
    high: {gearbox_side: input, mounting: high_speed_shaft}
    low: {gearbox_side: output, mounting: low_speed_shaft}
  # The speed of each shaft, from that of the other. The reducer loses nothing, so both carry the motor's full power.
  speeds:
    low: speed / ratio
    high: speed * ratio
  # The speed of a conveyor's head shaft, where a row gives no ratio.
  pulley_speed: belt_speed * 1 [r] / (pi * pulley)
  # Machines of these groups seldom turn with their motor, so a result says when it takes a part to.
  usually_geared: [conveyor, elevator, feeder, mixer, rotary_mill, rolling_mill, crane]
  usual_side: {fluid_coupling: high, brake: high}
  # A part that cannot run on the motor's shaft, and would use less than this share of its rating there, is taken to be behind the reducer.
  least_load_at_the_motor: 0.15
  carry_all_drives: [backstop]
  # A machine whose speed is within the slip of its motor's is coupled to it directly.
  same_speed_within: 0.1
  # Two columns that differ by no more than a rounding in the third digit give one figure.
  same_figure_within: 0.002
  # Motors are made in round sizes of either unit, so `15 (20)` under `kW (hp)` is one rating.
  same_rating_within: 0.1
  # On a low-speed shaft, a stated speed below this many r/min is that shaft's own.
  slowest_motor: 500
  most_drives: 8
  most_speeds: 4
  most_poles: 16
  largest_factor: 6
  # After a larger number, a bare C or F is part of a code, and no temperature.
  hottest_bare_temperature: 300
  # A column in mm that stays below this holds readings of alignment or runout.
  thinnest_shaft: 3
  # The second figure of `42×55` is another shaft. Beyond this many times the first, as in `42×110`, it is a length.
  longest_shaft_of_a_pair: 1.35
  # Up to this share of the first, as in `1-5/8 x 3/8`, it is a keyway.
  widest_keyway: 0.4
  voltages: [500, 525, 550, 575, 600, 660, 690, 1000, 1100, 1140, 2300, 2400, 3000, 3300, 4000, 4160, 6000, 6300, 6600, 10000, 11000]
  ratio_follows_size: [ZDY, ZLY, ZSY, ZFY, DBY, DCY, DFY, ZQ, JZQ, ZSC, ZL, ZS, QJ, QY, NMRV, WP, H1, H2, H3, H4, B2, B3, B4, Ц2, Ц3, ЦУ, РМ, КЦ1, КЦ2]
  slow_series: {mounted_on: low_speed_shaft}
  # Further families of reducers. A cell such as `XWD5-23` or `SEW R97` shows that the drive has one.
  reducer_families: [XW, XWD, XWE, XWED, XLD, XLED, BW, BWD, BWY, BWED, BLD, BLY, BLED, WD, WHC, WHT, CWU, CWS, NGW, ZD, ZDH, ZLH, ZSH, DBYK, DCYK,
    MBY, JDX, RV, RF, KA, KAF, KF, FA, FAF, SAF, SK, TXT, SMSR, Ч, МЧ, 1Ц2У, 1ЦУ, ЦДН]
  reducer_words: [SEW, SEW-Eurodrive, Nord, Bonfiglioli, Motovario, Hansen, Brevini, Radicon, David Brown, Cyclo, Paramax, Boneng, Guomao,
    减速比, 速比, 传动比, gear ratio, 国茂, 博能, 泰隆, 泰兴, 摆线, 蜗轮, 蜗杆, 行星, worm, helical, bevel, planetary, cycloidal,
    R37, R47, R57, R67, R77, R87, R97, R107, R137, R147, R167, K37, K47, K57, K67, K77, K87, K97, K107, K127, K157, K167, K187]
  # A crank pump turns at a few hundred r/min at most, so it needs a reducer. Some have one built in: those that `unless` speaks of.
  too_fast:
    - speed: 1400
      machines: [piston_pump_multi_cylinder, piston_pump_double_acting, piston_pump_one_or_two_cylinders]
      beside: centrifugal_pump
      unless: [high pressure, HP pump, descaling, injection, jetting, test, dosing, metering, chemical, piston, plunger, reciprocating, recip, ram,
        triplex, quintuplex, diaphragm pump, stroke, crank, crankshaft, pulsation, positive displacement, PD, glycol, TEG, methanol, ammonia,
        carbamate, air, gas, heat, belt, belts, pulley, 高压, 除鳞, 除磷, 注, 试压, 计量, 加药, 柱塞, 活塞, 往复, 隔膜, 三缸, 冲程, 曲轴, 脉动,
        容积, 甘醇, 甲醇, 液氨, 甲铵, 气, 热泵, 皮带, 三角带, Hochdruck, Kolben, pistón, pistão, alta presión, haute pression]
      note:
        en: The pump turns at a motor's full speed and the row shows no reducer, so it is taken not to be a piston pump.
        zh: 该泵与电动机同速高速运转，此行又未见减速器，故不按活塞泵计。
