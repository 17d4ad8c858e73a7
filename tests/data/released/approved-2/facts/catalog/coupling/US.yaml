name: {en: Sample jaw coupling, zh: 示例梅花形联轴器}
source: {ref: acme-std, at: table 3}
traits: {family: jaw, flexibility: elastomer, elastomers: [polyurethane]}
common: {temperature_min: -29, temperature_max: 49}
