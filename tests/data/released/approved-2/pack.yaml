schema: 2
name: acme
version: "1"
document: ACME standard 12
currency: CNY
approved:
  by: Chief engineer
  date: 2026-03-02
  code: SW-WHND-DKW9
