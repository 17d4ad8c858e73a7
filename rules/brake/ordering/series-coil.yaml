# Which series coil of a ZWZ brake suits the motor's current.

- this_file:
    source: {ref: zhang2000, at: table 3-49}
    for: series.code == 'ZWZ'

- id: motor_current
  input: number
  unit: A
  above: 0
  up_to: 5000
  ask: false
  for_order: true
  title: {en: Rated current of the DC motor, zh: 直流电动机额定电流}
  question: {en: "What is the rated current of the DC motor?", zh: 直流电动机的额定电流是多少？}
  definition:
    en: The armature current on the nameplate, at the duty factor of the work. Only a series coil needs it.
    zh: 铭牌上对应于实际通电持续率的电枢电流；仅串联线圈需要。
  typical: 140

- id: series_coil_rating
  title: {en: Rated current of the series coil, zh: 串联线圈的额定电流}
  note:
    en: The coil is the smallest that is rated for the motor's current at the duty factor.
    zh: 取该通电持续率下额定电流不小于电动机电流的最小线圈。
  unit: A
  by: size.name
  table:
    ZWZ400:
      by: listed_duty_factor
      table:
        25:
          by: motor_current
          bands:
            - {up_to: 75, value: 75}
            - {up_to: 108, value: 108}
            - {up_to: 149, value: 149}
            - {up_to: 179, value: 179}
            - {up_to: 208, value: 208}
            - {up_to: 268, value: 268}
        40:
          by: motor_current
          bands:
            - {up_to: 59, value: 59}
            - {up_to: 85.5, value: 85.5}
            - {up_to: 118, value: 118}
            - {up_to: 141, value: 141}
            - {up_to: 164, value: 164}
            - {up_to: 212, value: 212}
    ZWZ500:
      by: listed_duty_factor
      table:
        25:
          by: motor_current
          bands:
            - {up_to: 156, value: 156}
            - {up_to: 245, value: 245}
            - {up_to: 383, value: 383}
        40:
          by: motor_current
          bands:
            - {up_to: 123, value: 123}
            - {up_to: 193, value: 193}
            - {up_to: 302, value: 302}
    ZWZ600:
      by: listed_duty_factor
      table:
        25:
          by: motor_current
          bands:
            - {up_to: 162, value: 162}
            - {up_to: 233, value: 233}
            - {up_to: 395, value: 395}
            - {up_to: 490, value: 490}
        40:
          by: motor_current
          bands:
            - {up_to: 128, value: 128}
            - {up_to: 184, value: 184}
            - {up_to: 312, value: 312}
            - {up_to: 387, value: 387}
    ZWZ700:
      by: listed_duty_factor
      table:
        25:
          by: motor_current
          bands:
            - {up_to: 234, value: 234}
            - {up_to: 555, value: 555}
            - {up_to: 910, value: 910}
        40:
          by: motor_current
          bands:
            - {up_to: 185, value: 185}
            - {up_to: 438, value: 438}
            - {up_to: 720, value: 720}
    ZWZ800:
      by: listed_duty_factor
      table:
        25:
          by: motor_current
          bands:
            - {up_to: 460, value: 460}
            - {up_to: 1050, value: 1050}
        40:
          by: motor_current
          bands:
            - {up_to: 363, value: 363}
            - {up_to: 830, value: 830}

- id: series_coil_number
  title: {en: Number of the series coil, zh: 串联线圈的种类}
  by: size.name
  table:
    ZWZ400:
      by: listed_duty_factor
      table:
        25: {by: series_coil_rating, table: {75: {value: II}, 108: {value: III}, 149: {value: IV}, 179: {value: V}, 208: {value: VI}, 268: {value: VII}}}
        40: {by: series_coil_rating, table: {59: {value: II}, 85.5: {value: III}, 118: {value: IV}, 141: {value: V}, 164: {value: VI}, 212: {value: VII}}}
    ZWZ500:
      by: listed_duty_factor
      table:
        25: {by: series_coil_rating, table: {156: {value: II}, 245: {value: III}, 383: {value: IV}}}
        40: {by: series_coil_rating, table: {123: {value: II}, 193: {value: III}, 302: {value: IV}}}
    ZWZ600:
      by: listed_duty_factor
      table:
        25: {by: series_coil_rating, table: {162: {value: II}, 233: {value: III}, 395: {value: IV}, 490: {value: V}}}
        40: {by: series_coil_rating, table: {128: {value: II}, 184: {value: III}, 312: {value: IV}, 387: {value: V}}}
    ZWZ700:
      by: listed_duty_factor
      table:
        25: {by: series_coil_rating, table: {234: {value: II}, 555: {value: III}, 910: {value: IV}}}
        40: {by: series_coil_rating, table: {185: {value: II}, 438: {value: III}, 720: {value: IV}}}
    ZWZ800:
      by: listed_duty_factor
      table:
        25: {by: series_coil_rating, table: {460: {value: II}, 1050: {value: III}}}
        40: {by: series_coil_rating, table: {363: {value: II}, 830: {value: III}}}

- id: release_current
  title: {en: Current at which the brake releases, zh: 松闸电流}
  source: {ref: zhang2000, at: table 3-47}
  unit: A
  formula: series_coil_rating * (0.6 if coil == 'series_60' else 0.4)

- id: series_coil_suits
  title: {en: A listed series coil suits the motor, zh: 有适合该电动机的串联线圈}
  source:
    ref: policy
    at:
      en: a series coil must carry the motor's rated current, and that current must release the brake
      zh: 串联线圈须能承受电动机的额定电流，且该电流须足以松闸
  formula: coil != 'shunt' and known(series_coil_rating) and motor_current >= release_current

- id: series_coil_releases
  title:
    en: "Coil {series_coil_number} is rated for {series_coil_rating} A and releases at {release_current} A; confirm that the motor draws that much on its first step."
    zh: "线圈 {series_coil_number} 的额定电流为 {series_coil_rating} A，松闸电流为 {release_current} A；请确认电动机启动第一挡的电流不低于此值。"
  warn: series_coil_suits

- id: choose_series_coil
  title: {en: "Choose the series coil, II to VII, by the motor's current (table 3-49).", zh: 串联线圈 II～VII 须按电动机电流选定（表 3-49）。}
  warn: coil != 'shunt' and not series_coil_suits

- id: order_needs
  title: {en: What the order code lacks, zh: 订货标记所缺的条件}
  cases:
    - {when: coil == 'shunt' or series_coil_suits, value: ""}
    - {when: not given(motor_current), text: {en: give the rated current of the motor, zh: 请给出电动机的额定电流}}
    - {text: {en: "agree the coil with the maker, since no listed one suits this current", zh: 表列线圈均不适合该电流，请与制造厂商定线圈}}
