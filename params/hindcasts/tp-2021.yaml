# The reconstruction as it could have been made at the end of 2021, for the out-of-sample test.
# No figure of a later year reaches its fit.
format: 1
extends:
  - schemes/tp/law.yaml
  - assumptions/tp-history.yaml
  - assumptions/tp-2021-fitted.yaml
  - assumptions/civil-service-pay-2025.yaml
  - assumptions/mortality-2025.yaml
  - assumptions/careers-civil-service.yaml
scheme: tp
engine: occupational
title: {en: "Teachers' Pension: as at the end of 2021", ko: "사학연금(2021년 말 기준)"}
valuation_year: 2021
horizon: 2026
price_year: 2021
published: tp-2021

economy: {fund_return: 0.049}  # for the years whose actual return was not found
fund: {opening: 2.6e+13}  # assumed: total assets were 26.7 trillion won, and invested assets 23.49
members: {count: 330000, head_count: 330000}  # assumed, between the counts of 2018 and 2022
pay: {reference_average: 5350000}
pensioners:
  retired: {count: 88934, amount: 3.087e+12}
  survivors: {count: 9571, amount: 1.817e+11}
  deferred: {start_age: 60}
