# The parallel key that goes with a shaft.

- this_file:
    source: {ref: gbt1095, at: {en: sections of keys and keyways, zh: 键和键槽的剖面尺寸}}
    placeholders:
      # The empty word is for a part with a single hub, whose names have no prefix.
      end: {driver: 主动端, driven: 从动端, "": ""}

- id: <end>_key_width
  title: {en: Width of the key in the <end> hub, zh: <end>键宽}
  symbol: b<end>
  unit: mm
  by: <end>_keyed_shaft
  bands:
    - {below: 6, formula: <end>_keyed_shaft / 4, assume: {en: a key in proportion to the smallest that is tabled, zh: 按表中最小的键等比例缩小}}
    - {up_to: 8, value: 2}
    - {up_to: 10, value: 3}
    - {up_to: 12, value: 4}
    - {up_to: 17, value: 5}
    - {up_to: 22, value: 6}
    - {up_to: 30, value: 8}
    - {up_to: 38, value: 10}
    - {up_to: 44, value: 12}
    - {up_to: 50, value: 14}
    - {up_to: 58, value: 16}
    - {up_to: 65, value: 18}
    - {up_to: 75, value: 20}
    - {up_to: 85, value: 22}
    - {up_to: 95, value: 25}
    - {up_to: 110, value: 28}
    - {up_to: 130, value: 32}
    - {up_to: 150, value: 36}
    - {up_to: 170, value: 40}
    - {up_to: 200, value: 45}
    - {up_to: 230, value: 50}
    - {up_to: 260, value: 56}
    - {up_to: 290, value: 63}
    - {up_to: 330, value: 70}
    - {up_to: 380, value: 80}
    - {up_to: 440, value: 90}
    - {up_to: 500, value: 100}
    - {above: 500, value: 100, assume: {en: the largest key that is tabled, zh: 取表中最大的键}}

- id: <end>_key_height
  title: {en: Height of the key in the <end> hub, zh: <end>键高}
  symbol: h<end>
  unit: mm
  by: <end>_keyed_shaft
  bands:
    - {below: 6, formula: <end>_keyed_shaft / 4, assume: {en: a key in proportion to the smallest that is tabled, zh: 按表中最小的键等比例缩小}}
    - {up_to: 8, value: 2}
    - {up_to: 10, value: 3}
    - {up_to: 12, value: 4}
    - {up_to: 17, value: 5}
    - {up_to: 22, value: 6}
    - {up_to: 30, value: 7}
    - {up_to: 44, value: 8}
    - {up_to: 50, value: 9}
    - {up_to: 58, value: 10}
    - {up_to: 65, value: 11}
    - {up_to: 75, value: 12}
    - {up_to: 95, value: 14}
    - {up_to: 110, value: 16}
    - {up_to: 130, value: 18}
    - {up_to: 150, value: 20}
    - {up_to: 170, value: 22}
    - {up_to: 200, value: 25}
    - {up_to: 230, value: 28}
    - {up_to: 290, value: 32}
    - {up_to: 330, value: 36}
    - {up_to: 380, value: 40}
    - {up_to: 440, value: 45}
    - {up_to: 500, value: 50}
    - {above: 500, value: 50, assume: {en: the largest key that is tabled, zh: 取表中最大的键}}
