format: 1
extends:
  - schemes/nps/law.yaml
  - assumptions/economy-2025.yaml
  - assumptions/nps.yaml
  - data/nps-pensioners-2025.yaml
  - assumptions/population-2025.yaml
  - assumptions/risk.yaml
  - assumptions/careers-national.yaml
  - scenarios/nps-2025.yaml
  - scenarios/nps-2025-debate.yaml
  - scenarios/nps-2025-accounts.yaml
  - scenarios/adjustment-national.yaml
scheme: nps
engine: national
title: {en: "National Pension: valuation at the end of 2025", ko: "국민연금 재정추계(2025년 말 기준)"}
valuation_year: 2025
horizon: 2095
price_year: 2025
published: nps-2025
predecessor: nps-2022
chapters:
  [summary, scheme, population, baseline, sensitivity, balance, risk, change, debt, accounting, reform, equity,
   adjustment, incentives, deferral, backtest, reconciliation]
report:
  annexes: [adjustment, incentives, deferral, backtest, reconciliation]
reform:
  title: {en: the 2025 reform, ko: 2025년 연금개혁}
  before: pre-2025
  first_year: 2026
risk: {report_paths: 2000}

economy:
  fund_return: {2026: 0.049, 2031: 0.046, 2041: 0.045, 2061: 0.044, 2081: 0.045}
fund: {opening: 1458000000000000}
administration: {amount: 890000000000}

membership:
  participation:
    linear: {1988: 0.2, 1994: 0.22, 1995: 0.29, 1998: 0.27, 1999: 0.6, 2002: 0.585, 2007: 0.617, 2015: 0.693, 2022: 0.742,
             2023: 0.7434, 2025: 0.7222, 2040: 0.7412, 2093: 0.8184}
  groups:
    workplace: {collection: 0.9551}
  refunded: {M: {1988: 0.1, 1999: 0}, F: {1988: 0.8986, 1999: 0}}
  persistence: 0.3832
  top_up: 0.413
earnings: {level: 1.354, expected_rise: 0.041418}
disability: {ending: 0.05134}
pensioners:
  old_age: {count: 6436000, mean: 596600}
  disability: {count: 67200, mean: 545700}
  survivors: {count: 1097000, mean: 302400}

calibration:
  membership.participation.linear.2023: {low: 0.65, high: 0.85, start: 0.74}
  membership.participation.linear.2025: {low: 0.65, high: 0.85, start: 0.74}
  membership.groups.workplace.collection: {low: 0.9, high: 1, start: 0.986}
  membership.refunded.M.1988: {low: 0.1, high: 0.6, start: 0.25}
  membership.refunded.F.1988: {low: 0, high: 0.9, start: 0.5}
  membership.persistence: {low: 0.05, high: 0.7, start: 0.3}
  membership.top_up: {low: 0, high: 0.5, start: 0.2}
  earnings.level: {low: 1, high: 1.7, start: 1.36}
  disability.ending: {low: 0, high: 0.12, start: 0.04}
  pensioners.old_age.count: {low: 5500000, high: 7000000, start: 6300000}
  pensioners.old_age.mean: {low: 500000, high: 700000, start: 600000}
  pensioners.disability.count: {low: 55000, high: 85000, start: 70000}
  pensioners.disability.mean: {low: 450000, high: 650000, start: 550000}
  pensioners.survivors.count: {low: 950000, high: 1250000, start: 1100000}
  pensioners.survivors.mean: {low: 250000, high: 360000, start: 305000}

sources:
  risk.report_paths:
    tag: assumed
    note: {en: "A balance between simulation error and running time", ko: "모의실험 오차와 계산 시간을 함께 고려하여 설정"}
  economy.fund_return:
    tag: published
    note:
      en: "The fifth actuarial review's assumption (2023, table 11), not yet renewed"
      ko: "제5차 재정계산(2023) 표 11의 가정을 그대로 사용"
  fund:
    tag: published
    note:
      en: "National Pension Service, provisional results for 2025, as the press reported them on 27 February 2026"
      ko: "국민연금공단의 2025년 잠정 운용 실적(2026년 2월 27일 언론 보도)"
  administration:
    tag: fitted
    note:
      en: "Rolled forward from the 2022 basis"
      ko: "2022년 기준 추계를 연장한 값"
  earnings.expected_rise:
    tag: assumed
    note:
      en: "The baseline's growth of pay in 2026"
      ko: "기본 가정의 2026년 임금상승률"
  earnings.level:
    tag: fitted
    note:
      en: "Fitted to the A value for 2026"
      ko: "2026년 A값에 맞춤"
  membership.participation:
    tag: fitted
    note:
      en: "To 2025 backed out of the recorded members; from 2040 that of the 2022 basis, which is fitted to the fifth review"
      ko: "2025년까지는 가입자 실적에서 역산. 2040년부터는 제5차 재정계산에 맞춘 2022년 기준 추계와 같음"
  membership:
    tag: fitted
    note:
      en: "Fitted to the contributions and old-age pensioners on record up to May 2026"
      ko: "2026년 5월까지의 보험료 수입과 노령연금 수급자 실적에 맞춤"
  disability:
    tag: fitted
    note:
      en: "Fitted to the fall in disability pensioners from 2022 to May 2026"
      ko: "2022년부터 2026년 5월까지의 장애연금 수급자 감소에 맞춤"
  pensioners:
    tag: fitted
    note:
      en: "Fitted to the pensioners and payments of May 2026, from a secondary copy of the National Pension Service's statistics"
      ko: "2026년 5월의 수급자 수와 지급액에 맞춤. 국민연금공단 통계의 2차 자료"
