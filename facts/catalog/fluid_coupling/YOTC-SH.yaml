name:
  en: YOTC (Shanghai) variable-speed fluid coupling, outlet control
  zh: YOTC（上海）型出口调节式调速型液力偶合器
source: {ref: zhang2000, at: table 1-242}
traits:
  fluid_function: variable_speed
  fill_control: outlet
written_as:
  - "液力偶合器 {size}（上海）"
notes:
  - en: One power is printed for each size; it is taken as the top of the band.
    zh: 每个规格只给出一个功率，作为功率范围的上限。
  - en: Made by Shanghai Electric Power Equipment Works.
    zh: 生产厂：上海电力修造总厂。
