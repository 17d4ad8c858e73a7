name: {en: Adjustable drum brake with an MYT2 thruster, zh: YWZ2 电力液压块式制动器}
maker: {en: Huawu, zh: 华伍}
standard: JB/ZQ 4388-1997
edition: 1997
source: {ref: electronic-handbook, at: {en: table of the YWZ2 and YWZB brakes, zh: YWZ2、YWZB 系列制动器参数表}}
status: secondary
added_later: true
traits: {family: drum, actuation: thruster, supply: [ac], normally_closed: true}
common:
  temperature_min: -25
  temperature_max: 50
  humidity_max: 90
  max_operations_per_hour: 1200
notes:
  - en: The torque is adjustable; the rated torque is the top of the band. The handbook offers it in place of YWZ.
    zh: 制动转矩可调，额定转矩取调节范围的上限。手册称其可取代 YWZ 系列。
  - en: The operating rate is for a duty factor of 60 %. No thermal rating, wrap angle or altitude is printed.
    zh: 操作频率对应 60% 的负载持续率。未给出热容量、包角和海拔。
  - en: The drawing is lost. Dimensions b and h1 are read as shoe width and centre height; b is the shoe width of YWZ on the same drum.
    zh: 图已缺失，尺寸 b、h1 按瓦宽和中心高理解；b 与同直径 YWZ 的瓦宽一致。
exceptions:
  - rule: torque_step
    sizes: [YWZ2-200/25]
    reason:
      en: No 150 mm drum is made. YWZ has the same 40 and 200 N·m on these two drums.
      zh: 该系列没有 150 mm 的制动轮；YWZ 在这两种制动轮上同样为 40 和 200 N·m。
