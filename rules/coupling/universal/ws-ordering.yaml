# The designation of the small joints WS and WSD: their bores, outer diameter and bearings.

- this_file:
    source: {ref: zhang2000, at: {en: the marking examples of section 5.7, zh: 第 5.7 节的标记示例}}
    for: series.own_method == 'ws'
    placeholders:
      end: {driver: 主动, driven: 从动}

- id: ws_<end>_mark
  title: {en: Mark of the <end> bore, zh: <end>端轴孔标记}
  cases:
    - {when: <end>_bore_type == 'Y', text: "{<end>_shaft}"}
    - text: "{<end>_bore_type} {<end>_shaft}"

- id: ws_bearing_code
  title: {en: Code of the bearings, zh: 轴承代号}
  formula: "'(G)' if ws_bearing == 'needle' else ''"

- id: ws_full_marks
  title: {en: Marks of the bores and the outer diameter, zh: 轴孔和外径标记}
  cases:
    - {when: ws_driver_mark == ws_driven_mark, text: "{ws_driver_mark}×{size.outer_diameter}{ws_bearing_code}"}
    - text: "{ws_driver_mark}/{ws_driven_mark}×{size.outer_diameter}{ws_bearing_code}"

- id: ws_bore_marks
  defines: bore_marks
  title: {en: Marks after the size, zh: 型号之后的标记}
  cases:
    - {when: known(ws_full_marks) and ws_driver_mark == ws_driven_mark and ws_bearing == 'plain', formula: ws_full_marks}
    # An audit cannot read the standard's other marks, so the code gives the diameters and a warning gives the rest.
    - {when: known(ws_full_marks), text: "{ws_bearing_code} φ{driver_shaft}/φ{driven_shaft}"}
    - formula: ws_bearing_code

- id: ws_order_bores
  title:
    en: "In the standard's own marking, the order reads {order_name} {ws_full_marks}."
    zh: "按标准的标记方法应写作 {order_name} {ws_full_marks}。"
  warn: known(ws_full_marks) and bore_marks != ws_full_marks
