# Catalogue columns of couplings with a rubber or plastic element.

- id: element_grade
  field: text
  title: {en: Hardness grade of the elastic element, zh: 弹性件硬度代号}

- id: element_hardness
  field: number
  title: {en: "Least hardness of the elastic element, Shore A", zh: 弹性件最低硬度（邵氏 A）}

- id: taper_form_bore_min
  field: number
  unit: mm
  safe: higher
  title: {en: Smallest bore of the taper-bore form, zh: 圆锥形轴孔型式的最小轴孔}
