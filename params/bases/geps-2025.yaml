# Today's valuation, under today's statute and with no study's simplifications.
# It has no fund: the state covers each year's deficit, and the reserve (16.3 trillion won in 2024) is not drawn on.
format: 1
extends:
  - schemes/geps/law.yaml
  - assumptions/geps-members.yaml
  - assumptions/geps-2025-fitted.yaml
  - assumptions/civil-service-pay-2025.yaml
  - assumptions/mortality-2025.yaml
  - assumptions/careers-civil-service.yaml
  - assumptions/risk.yaml
  - scenarios/geps-2025.yaml
  - scenarios/adjustment-occupational.yaml
scheme: geps
engine: occupational
title: {en: "Government Employees Pension: valuation at the end of 2025", ko: "공무원연금 재정추계(2025년 말 기준)"}
valuation_year: 2025
horizon: 2095
price_year: 2025
published: geps-2025
predecessor: geps-2014
chapters:
  [summary, scheme, baseline, sensitivity, balance, risk, change, debt, accounting, reform, equity, adjustment,
   incentives, deferral, backtest, reconciliation]
report:
  annexes: [adjustment, incentives, deferral, backtest, reconciliation]
reform:
  title: {en: an illustrative package (not a government proposal), ko: 예시 개혁안(정부안이 아님)}
  after: package
  first_year: 2027
risk: {report_paths: 1000}

members:
  count: 1290000
  head_count:
    linear: {2025: 1290000, 2030: 1224600, 2035: 1135600, 2040: 1033500, 2045: 950600,
             2050: 873200, 2055: 810000, 2060: 730900, 2065: 655800, 2070: 601900,
             2075: 552000, 2080: 502100, 2085: 471200, 2090: 456900, 2095: 436400}

pay:
  average: 5286000
  reference_average: 5710000

pensioners:
  deferred: {start_age: 62}

sources:
  risk.report_paths:
    tag: assumed
    note: {en: "A balance between simulation error and running time", ko: "모의실험 오차와 계산 시간을 함께 고려하여 설정"}
  members.count:
    tag: assumed
    note:
      en: "Rolled forward from 1,280,994 at the end of 2022, the latest count found, with little growth"
      ko: "확인된 최근 값인 2022년 말 1,280,994명에서 소폭 증가한 것으로 가정"
  members.head_count:
    tag: assumed
    note:
      en: "A constant share of the people aged 15 to 64 that the National Pension's 2025 valuation projects"
      ko: "국민연금 2025년 기준 추계의 생산연령인구(15~64세) 대비 비중이 일정하다고 가정"
  pay.average:
    tag: assumed
    note:
      en: "The scheme's 4.99 million won for 2022 (Public Data Portal, set 15110984), rolled forward by the announced average"
      ko: "공무원연금공단의 2022년 평균 499만 원(공공데이터포털 15110984)을 고시 평균액의 증가율로 연장"
  pay.reference_average:
    tag: published
    note: {en: "The announced all-member average for 2025, from a secondary copy", ko: "2025년 공무원 전체 기준소득월액 평균액(2차 자료)"}
  pensioners.deferred.start_age:
    tag: assumed
    note: {en: "That of those who left in 2024 and 2025, who are most of those waiting", ko: "대기자의 다수인 2024~2025년 퇴직자의 지급개시연령을 일괄 적용"}
