- example: A motor of 140 A takes coil IV of ZWZ400
  working: Table 3-49 at 25 % rates coil III for 108 A and coil IV for 149 A. It releases at 0.6 x 149 = 89.4 A.
  duty:
    {part: ZWZ400, braking: hoist, load_torque: 30000, gear_ratio: 40, efficiency: 0.9, speed: 600, hoist_duty: M4, duty_factor: 25,
     coil: series_60, motor_current: 140}
  expect: {series_coil_rating: 149, series_coil_number: IV, release_current: 89.4, series_coil_suits: true, "warning:series_coil_releases": true}

- example: A series coil cannot be ordered without the motor's current
  duty:
    {part: ZWZ400, braking: hoist, load_torque: 30000, gear_ratio: 40, efficiency: 0.9, speed: 600, hoist_duty: M4, duty_factor: 25,
     coil: series_60}
  expect: {order_needs: give the rated current of the motor}
