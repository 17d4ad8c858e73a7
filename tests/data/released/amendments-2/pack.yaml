schema: 2
name: acme
version: "3"
document: ACME standard 12
currency: CNY
