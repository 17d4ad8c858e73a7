# Catalogue columns of the T-series grid couplings.

- id: grid_cover_diameter
  field: number
  unit: mm
  safe: higher
  title: {en: Diameter of the grid cover, zh: 蛇形弹簧罩壳直径}

- id: grid_hub_gap
  field: number
  unit: mm
  title: {en: Gap between the grid hubs, zh: 蛇形弹簧轮毂间隙}

- id: grid_install_radial_limit
  field: number
  unit: mm
  safe: lower
  title: {en: Permitted radial offset at installation, zh: 安装时许用径向偏移}

- id: grid_install_angular_limit
  field: number
  unit: °
  safe: lower
  title: {en: Permitted angular offset at installation, zh: 安装时许用角向偏移}
