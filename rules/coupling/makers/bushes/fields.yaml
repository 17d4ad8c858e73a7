# Catalogue columns of hubs for taper bushes. An F hub takes its bush from the face, and an H hub from the back.

- this_file:
    placeholders:
      hub: {f: {en: F, zh: F}, h: {en: H, zh: H}}

- id: takes_taper_bushes
  trait: flag
  default: false
  title: {en: Made with hubs for taper bushes, zh: 有配锥套的轮毂}

- id: bush_<hub>
  field: number
  title: {en: Taper bush of the <hub> hub, zh: <hub> 型轮毂的锥套号}

- id: bush_<hub>_bore_min
  field: number
  unit: mm
  safe: higher
  title: {en: Smallest bore of the <hub> hub, zh: <hub> 型轮毂的最小孔径}

- id: bush_<hub>_bore_max
  field: number
  unit: mm
  safe: lower
  title: {en: Largest bore of the <hub> hub, zh: <hub> 型轮毂的最大孔径}
