# yaml-language-server: $schema=../../.schemas/rules.json
# Work each result out yourself; `shaftwise rules test` runs them. / 请自行算出预期结果，用 `shaftwise rules test` 运行。

- example: A steady load is within the first size
  working: Tc = 1.25 x 100 = 125 <= 160 N·m.
  duty: {part: $code-1, torque: 100, speed: 1450, load: steady}
  expect: {verdict: pass, "demand:capacity": 125}

- example: With shocks it is not
  working: Tc = 2 x 100 = 200 > 160 N·m.
  duty: {part: $code-1, torque: 100, speed: 1450, load: shock}
  expect: {verdict: fail, "demand:capacity": 200, "check:speed_limit": pass}

- example: The largest size is too slow
  working: 4500 > 4000 r/min.
  duty: {part: $code-3, torque: 100, speed: 4500}
  expect: {verdict: fail, "check:speed_limit": fail}
