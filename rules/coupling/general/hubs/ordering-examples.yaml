# Ordering designations, from the handbook's marking examples.

- example: Like ends are marked once
  duty: {part: YL8, shaft: 45, torque: 5, service_factor: 1}
  expect: {designation: "YL8 45×112 GB 5843-86"}

- example: Y and A are left out
  duty: {part: KL6, driver_shaft: 45, driven_shaft: 42, driven_bore_type: J1, torque: 5, service_factor: 1}
  expect: {designation: "KL6 45×112/J1 42×84 JB/ZQ 4384-86"}

- example: A taper bore takes keyway C
  duty: {part: TL3, driver_shaft: 16, driver_bore_type: Z, driven_shaft: 18, driven_bore_type: J, driven_keyway: B, torque: 5, service_factor: 1}
  expect: {designation: "TL3 ZC16×30/JB18×30 GB 4323-84"}

- example: A jaw coupling names its spider
  duty: {part: ML3-a, driver_shaft: 30, driver_bore_type: Z, driver_keyway: A, driven_shaft: 25, driven_keyway: B, torque: 5, service_factor: 1}
  expect: {designation: "ML3 Z30×60/B25×62 MT3a GB 5272-85"}

- example: A code that ends in 1 is kept apart from the bore
  duty: {part: GL7F, driver_shaft: 45, driver_bore_type: J1, driver_keyway: B, driven_shaft: 50, driven_bore_type: J1, driven_keyway: B1, torque: 5, service_factor: 1}
  expect: {designation: "GL7F J1B45×84/J1B1 50×84 GB 6069-85"}

- example: Stated lengths replace the standard ones
  working: Textbook example 4-1.
  duty: {part: HL3, driver_shaft: 42, driver_bore_length: 110, driven_shaft: 35, driven_bore_type: J, driven_bore_length: 58, torque: 5, service_factor: 1}
  expect: {designation: "HL3 42×110/J35×58 GB 5014-85"}

- example: The smallest taper bores are shorter
  working: Table 1-122, note 1.
  duty: {part: LN1, driver_shaft: 10, driver_bore_type: Z1, driven_shaft: 12, driven_bore_type: J1, torque: 5, service_factor: 1}
  expect: {designation: "LN1 Z1C10×17/J1 12×27 GB 10614-89"}

- example: JMJ adds its spacer length
  duty: {part: JMJ8, driver_shaft: 65, driver_bore_type: J1, driver_keyway: B, driven_shaft: 55, driven_bore_type: J, driven_keyway: B, spacer_length: 180, torque: 5, service_factor: 1}
  expect: {designation: "JMJ8 J1B65×107/JB55×84×180 ZB/TJ 19022-90", "warning:jmj_order_bores": true}

- example: A maker's series has its own bore length
  duty: {part: 1070T20, shaft: 60, torque: 5, service_factor: 1}
  expect: {designation: "1070T20 60×80"}

- example: Without shafts the bores are left out
  duty: {part: XL110, torque: 5, service_factor: 1}
  expect: {designation: XL110 GB/T 2496-96}

- example: A flexible link is named with its form
  duty: {part: S56-8, torque: 5, service_factor: 1}
  expect: {designation: S56 P8 GB/T 14653-93}

- example: An audit reads the bores from a designation
  duty: {part: "HL2 YA42×110 JA35×58 GB/T 5014—1985", torque: 100, service_factor: 1}
  expect: {"check:bore.driver": fail, "check:bore.driven": pass}

- example: A bore far shorter or longer than the standard's is flagged
  working: A 42 mm Y bore is 112 mm long.
  duty: {part: HL3, torque: 100, service_factor: 1.5, shaft: 42, driver_bore_length: 30, driven_bore_length: 500}
  expect: {"warning:driver_odd_length": true, "warning:driven_odd_length": true}

- example: The bore of the textbook's example is not
  duty: {part: HL3, torque: 100, service_factor: 1.5, shaft: 42, driver_bore_length: 110}
  expect: {"warning:driver_odd_length": false}

- example: With no shafts the order code asks for them
  duty: {part: LX4, torque: 100, speed: 1450, service_factor: 1.5}
  expect: {order_needs: give the shaft diameters}

- example: A spacer coupling asks for its length
  duty: {part: JMIJ6, torque: 100, speed: 1450, service_factor: 1.5, shaft: 42}
  expect: {order_needs: give the spacer length}

- example: A grid spacer coupling is ordered with its length
  duty: {part: 1060T31, torque: 100, speed: 1450, service_factor: 1.5, shaft: 45, spacer_length: 250}
  expect: {designation: 1060T31 45×75×250, order_needs: ""}

- example: QWL has its length after its bores
  duty: {part: QWL5 75×142×900, torque: 100, speed: 1450, service_factor: 1.5}
  expect: {designation: QWL5 75×142×900 GB 7549-87, "warning:qwl_order_length": false}

- example: Hubs of the maker's own length are ordered by their diameters
  duty: {part: GLB2, torque: 100, speed: 1450, service_factor: 1.5, driver_shaft: 42, driven_shaft: 38}
  expect: {designation: GLB2 φ42/φ38}
