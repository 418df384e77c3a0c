format: 1
series:
  outgo:
    figures: {2023: 4.1e+11, 2024: 4.4e+11, 2025: 4.7e+11}
    source: {en: The port authority's accounts, ko: 항만공사 결산}
