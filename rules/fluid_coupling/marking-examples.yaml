# Parts as an equipment list names them.

- example: A row of an equipment list
  duty: {part: YOX450, power: 75, speed: 1480, machine: belt_conveyor_uniform, variable_speed: "no", driver_shaft: 65, driven_shaft: 70}
  expect: {verdict: pass}

- example: A variant keeps its letter
  duty: {part: YOTC450-a, power: 75, speed: 1480}
  expect: {designation: Fluid coupling YOTC450-a, "warning:order_variant": true}

- example: The length tells one YOTC1000 from the other
  duty: {part: "Fluid coupling YOTC1000, 1610 mm long", power: 400, speed: 740}
  expect: {verdict: pass}

- example: The order code gives both bores
  duty: {part: YOX450 φ65/φ70, power: 75, speed: 1480, machine: belt_conveyor_uniform}
  expect: {designation: Fluid coupling YOX450 φ65/φ70, "demand:bore.driver": 65, "demand:bore.driven": 70}

- example: A project that keeps to Chinese standards still gets a fluid coupling
  duty: {power: 75, speed: 1480, machine: belt_conveyor_uniform, sourcing: chinese_standards}
  expect: {verdict: pass, offered: [YOX]}

- example: It is then warned that the table is a maker's
  duty: {part: YOX450, power: 75, speed: 1480, sourcing: chinese_standards}
  expect: {"warning:no_standard_table": true}
