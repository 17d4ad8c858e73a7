# Catalogue columns of roller chain couplings.

- id: covered
  field: flag
  title: {en: "Has a cover", zh: 装有罩壳}
