# The textbook's table of the load factor KA: a factor for each class of machine, and an addition for an engine.
# A component that uses this folder says which row applies by defining `ka_class_number`.

- this_file:
    source: {ref: textbook, at: table 4-2}

- id: ka_motor_factor
  title: {en: KA for an electric motor, zh: 电动机驱动时的 KA}
  symbol: KA0
  by: ka_class_number
  table: {1: 1.3, 2: 1.5, 3: 1.7, 4: 1.9, 5: 2.3, 6: 3.1}

- id: ka_driver_addition
  title: {en: What the driver adds to KA, zh: 动力机引起的 KA 增量}
  symbol: ΔK
  note:
    en: Each engine column is the motor column plus a constant. Class V with one cylinder is printed 3.0; every other row gives 3.2, which is used.
    zh: 各内燃机列均为电动机列加一常数。V 类单缸内燃机印作 3.0，按其余各行的规律应为 3.2，取 3.2。
  by: driver
  table:
    electric_motor: 0
    turbine: {value: 0, assume: {en: a turbine is taken as an electric motor, zh: 透平按电动机计}}
    engine_4_plus: 0.2
    engine_2: 0.5
    engine_1: 0.9
