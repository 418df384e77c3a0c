# Today's valuation, under today's statute and with no study's simplifications.
format: 1
extends:
  - schemes/tp/law.yaml
  - assumptions/tp-history.yaml
  - assumptions/tp-2025-fitted.yaml
  - assumptions/civil-service-pay-2025.yaml
  - assumptions/mortality-2025.yaml
  - assumptions/careers-civil-service.yaml
  - assumptions/risk.yaml
  - scenarios/tp-2025.yaml
  - scenarios/adjustment-occupational.yaml
scheme: tp
engine: occupational
title: {en: "Teachers' Pension: valuation at the end of 2025", ko: "사학연금 재정추계(2025년 말 기준)"}
valuation_year: 2025
horizon: 2095
price_year: 2025
published: tp-2025
predecessor: tp-2018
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

economy:
  fund_return: {2026: 0.049, 2031: 0.046, 2041: 0.045, 2061: 0.044, 2081: 0.045}

fund:
  opening: 3.1e+13

members:
  count: 330000
  head_count: {linear: {2025: 330000, 2045: 285000, 2070: 240000, 2095: 200000}}

pay:
  reference_average: 5710000

pensioners:
  retired: {count: 114733, amount: 4.46126e+12}
  survivors: {count: 13139, amount: 2.775e+11}
  deferred: {start_age: 62}

sources:
  risk.report_paths:
    tag: assumed
    note: {en: "A balance between simulation error and running time", ko: "모의실험 오차와 계산 시간을 함께 고려하여 설정"}
  economy.fund_return:
    tag: assumed
    note: {en: "As for the National Pension in its fifth actuarial review (2023)", ko: "국민연금 제5차 재정계산(2023)의 기금수익률 가정을 준용"}
  fund.opening:
    tag: assumed
    note:
      en: "The announced 26.36 trillion won of 2023, rolled forward by the reported investment income and cash deficits. Financial assets alone were 29.728 trillion at the end of 2025"
      ko: "공단이 발표한 2023년 말 26조 3,600억 원에 보도된 운용수익과 수지 적자를 반영하여 추정. 2025년 말 금융자산만은 29조 7,280억 원"
  members.count:
    tag: assumed
    note:
      en: "Rolled forward from 333,231 in 2022, the latest count found; hospital staff fell in 2024"
      ko: "확인된 최근 값인 2022년 333,231명에 2024년 병원 직원 감소를 감안하여 가정"
  members.head_count:
    tag: assumed
    note:
      en: "Schools shrink more slowly than the school-age population, and hospital staff, two fifths of members, hold up"
      ko: "학교 교직원은 학령인구보다 완만하게 줄고 재직자의 약 40%인 병원 직원은 유지된다고 가정"
  pay.reference_average:
    tag: published
    note: {en: "Civil servants' announced average income for 2025, from a secondary copy", ko: "2025년 공무원 전체 기준소득월액 평균액(2차 자료)"}
  pensioners:
    tag: published
    note: {en: "Teachers' Pension, Public Data Portal, set 15045820: numbers and mean pensions in 2025, linked pensions included", ko: "사학연금공단(공공데이터포털 15045820)의 2025년 수급자 수와 평균 연금월액. 연계연금 포함"}
  pensioners.deferred.start_age:
    tag: assumed
    note: {en: "That of those who left in 2024 and 2025", ko: "2024~2025년 퇴직자의 지급개시연령을 일괄 적용"}
