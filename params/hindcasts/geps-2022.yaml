# The reconstruction as it could have been made at the end of 2022, for the out-of-sample test.
# No figure of a later year reaches its fit.
format: 1
extends:
  - schemes/geps/law.yaml
  - assumptions/geps-members.yaml
  - assumptions/geps-2022-fitted.yaml
  - assumptions/civil-service-pay-2025.yaml
  - assumptions/mortality-2025.yaml
  - assumptions/careers-civil-service.yaml
scheme: geps
engine: occupational
title: {en: "Government Employees Pension: as at the end of 2022", ko: "공무원연금(2022년 말 기준)"}
valuation_year: 2022
horizon: 2026
price_year: 2022
published: geps-2022

members: {count: 1280994, head_count: {linear: {2022: 1280994, 2025: 1290000}}}
pay: {average: 4990000, reference_average: 5390000}
pensioners:
  retired: {count: 546010}
  survivors: {count: 78498}
  deferred: {start_age: 61}
