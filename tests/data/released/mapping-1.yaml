schema: 1
columns:
  Alpha: {key: power, unit: hp}
  Coupling: {key: part, side: low, component: coupling}
  Spare kW: ignore
machines:
  Big Bertha: ball mill
