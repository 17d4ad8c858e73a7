- example: The source's WSD example
  working: P' = 1.5 / 0.45 = 3.33 kW, for which the chart gives size 7. 560 x cos 22.5° = 517.4; 250 r/min swings from 231.0 to 270.6.
  duty: {part: WSD7, power: 1.5, speed: 250, service_factor: 1, angular_offset: 22.5, ws_plain_factor: 0.45, ws_chart_size: 7, shaft: 32}
  expect:
    verdict: pass
    ws_chart_power: 3.333
    "limit:torque": 517.4
    "check:speed": pass
    "limit:misalignment.angular": 35
    wsd_lowest_speed: 231.0
    wsd_highest_speed: 270.6
    "warning:wsd_uneven_speed": true
    "warning:ws_stated_plain": true
    "prefer:cardan_small_joint": true
    "prefer:cardan_single_joint": true
    designation: WSD7 32×60 JB/T 5901-91

- example: WSD4 carries that torque at rest, and not running
  working: 57.3 <= 71 x cos 22.5° = 65.6.
  duty: {part: WSD4, power: 1.5, speed: 250, service_factor: 1, angular_offset: 22.5, ws_plain_factor: 0.45, ws_chart_size: 7, shaft: 16}
  expect: {verdict: fail, "check:torque": pass, "check:bearing_life": fail}

- example: The angle lowers the permitted torque
  duty: {part: WSD4, power: 1.5, speed: 250, service_factor: 1.2, angular_offset: 22.5, ws_plain_factor: 0.45, ws_chart_size: 7, shaft: 16}
  expect: {"check:torque": fail}

- example: Rated torque alone never passes a small joint
  duty: {part: WS8, torque: 10, service_factor: 1, method: ka_table}
  expect: {verdict: undetermined, "check:bearing_life": undetermined}

- example: Plain bearings have no stated life
  duty: {part: WSD7, power: 1.5, speed: 250, service_factor: 1, angular_offset: 22.5, ws_plain_factor: 0.45, ws_chart_size: 7, shaft: 32, required_life: 5000}
  expect: {"check:ws_plain_life": undetermined}

- example: A double joint on needle bearings
  working: T' = 1.5 x 57.3 x 1.2 / 0.9 = 114.6 N·m.
  duty:
    {part: WS7, power: 1.5, speed: 250, service_factor: 1, angular_offset: 22.5, ws_bearing: needle, ws_needle_factor: 1.2, ws_chart_size: 6,
     required_life: 2000, peak_torque: 500, driver_shaft: 30, driven_shaft: 32, driven_bore_type: J1}
  expect: {verdict: pass, ws_chart_torque: 114.6, "check:peak_torque": pass, "warning:ws_stated_needle": true, designation: "WS7 (G) φ30/φ32 JB/T 5901-91", ws_full_marks: "30/J1 32×60(G)", "warning:ws_order_bores": true}

- example: A lengthened joint needs a speed limit
  working: atan(50 / 200) = 14.04°.
  duty: {part: WS4, torque: 10, speed: 250, service_factor: 1, ws_chart_size: 4, radial_offset: 50, cardan_joint_distance: 200}
  expect: {verdict: undetermined, cardan_angle: 14.04, "check:speed": undetermined}

- example: The gap alone can fail an offset
  working: β >= atan(400 / 500) = 38.7° > 35°.
  duty: {part: WS4, torque: 10, speed: 250, service_factor: 1, radial_offset: 400, spacer_length: 500}
  expect: {"check:misalignment.angular": fail}

- example: A single joint cannot join offset shafts
  duty: {torque: 10, speed: 250, service_factor: 1, shaft_layout: offset, radial_offset: 20}
  expect: {excluded: {WSD: wsd_one_joint}}

- example: QWL needs its lost factors
  duty: {part: QWL5, torque: 100, speed: 500, service_factor: 1.5, angular_offset: 10}
  expect: {verdict: undetermined, "check:torque": undetermined, "check:speed": undetermined}

- example: Another method does not get round them
  duty: {part: QWL5, torque: 100, speed: 500, service_factor: 1.5, angular_offset: 10, method: jbt7511, cardan_speed_limit: 1000}
  expect: {verdict: undetermined, "check:bearing_life": undetermined}

- example: A hopeless QWL fails without them
  duty: {part: QWL5, torque: 2000, speed: 500, service_factor: 1.5, angular_offset: 10}
  expect: {"check:torque": fail}

- example: With the readings QWL passes
  working: Tc = 18 x 100 x 1 x 1.1 / (0.9 x 1.25) = 1760 <= 2240 N·m; the peak is within 3 x 2240, and needs two keys.
  duty:
    part: QWL5
    torque: 100
    speed: 500
    service_factor: 1.5
    angular_offset: 10
    qwl_time_factor: 1.1
    qwl_angle_factor: 0.9
    qwl_speed_factor: 1.25
    cardan_speed_limit: 1000
    peak_torque: 5000
    shaft: 75
    cardan_rest_angle: 18
  expect: {verdict: pass, design_torque: 1760, "check:cardan_angle_at_rest": pass, "warning:qwl_short_peak": true, designation: "QWL5 B75×142 GB 7549-87", "warning:qwl_order_length": true}

- example: A diesel doubles it
  duty:
    part: QWL5
    torque: 100
    speed: 500
    service_factor: 1.5
    angular_offset: 10
    qwl_time_factor: 1.1
    qwl_angle_factor: 0.9
    qwl_speed_factor: 1.25
    cardan_speed_limit: 1000
    peak_torque: 5000
    shaft: 75
    cardan_rest_angle: 19
    driver: engine_4_plus
    cardan_cross_angle: 2
  expect: {design_torque: 3520, "check:torque": fail, "check:cardan_angle_at_rest": fail, "prefer:cardan_constant_velocity": true}

- example: A slow leveller spindle
  duty: {part: WHL6, torque: 500, speed: 60, service_factor: 2, special_use: leveller, angular_offset: 5}
  expect: {verdict: pass, "limit:speed": 100}

- example: A faster slipper joint needs the maker's limit
  duty: {part: WHL6, torque: 500, speed: 200, service_factor: 2, special_use: leveller, angular_offset: 5}
  expect: {verdict: undetermined, "check:speed": undetermined}

- example: A cross-pin leveller joint takes more speed and angle
  working: 18000 / 9 / 4 = 500 r/min.
  duty: {part: WSL4, torque: 500, speed: 200, service_factor: 2, special_use: leveller, angular_offset: 9}
  expect: {verdict: pass, "limit:speed": 500}

- example: A slipper joint stops at 7°
  duty: {part: WHL6, torque: 500, speed: 60, service_factor: 2, special_use: leveller, angular_offset: 9}
  expect: {"check:misalignment.angular": fail}
