format: 1
extends:
  - schemes/nps/law-2022.yaml
  - assumptions/nps.yaml
  - assumptions/risk.yaml
  - assumptions/careers-national.yaml
  - scenarios/nps-2022.yaml
  - scenarios/nps-2022-debate.yaml
  - scenarios/nps-2022-accounts.yaml
  - scenarios/adjustment-national.yaml
scheme: nps
engine: national
title: {en: "National Pension: the fifth actuarial review", ko: "국민연금: 제5차 재정계산"}
valuation_year: 2022
horizon: 2093
price_year: 2023
published: nps-2022
chapters:
  [summary, scheme, population, baseline, sensitivity, balance, risk, debt, reform, equity, adjustment,
   incentives, deferral, backtest, reconciliation]
report:
  annexes: [adjustment, incentives, deferral, backtest, reconciliation]
reform:
  title: {en: the 2025 reform, ko: 2025년 연금개혁}
  after: reform-2025
  first_year: 2026

economy:
  real: [wage_growth, discount_rate, gdp_growth]
  inflation: {1988: 0.06, 1999: 0.029, 2013: 0.011, 2021: 0.025, 2022: 0.051, 2023: 0.022, 2031: 0.02}
  wage_growth: {1988: 0.06, 1998: 0.01, 2023: 0.019, 2041: 0.018, 2051: 0.017, 2061: 0.016, 2081: 0.015}
  discount_rate: {2023: 0.014, 2041: 0.013, 2051: 0.012}
  fund_return: {2023: 0.049, 2031: 0.046, 2041: 0.045, 2061: 0.044, 2081: 0.045}
  gdp: 2162000000000000
  gdp_growth: {2023: 0.017, 2031: 0.011, 2041: 0.005, 2051: 0.002, 2061: 0, 2081: 0.001}
fund: {opening: 890500000000000}
administration: {amount: 790000000000}

population:
  opening: {file: ../data/population-2022.csv}
  fertility: {linear: {2007: 1.2, 2015: 1.24, 2023: 0.73, 2030: 0.96, 2040: 1.19, 2050: 1.21}}
earnings: {level: 1.341, expected_rise: 0.041418}
pensioners:
  old_age: {count: 5300000, mean: 505000}
  disability: {count: 70000, mean: 524000}
  survivors: {count: 940000, mean: 265000}

calibration:
  mortality.multiplier.linear.2023: {low: 0.6, high: 1.3, start: 1}
  mortality.multiplier.linear.2040: {low: 0.6, high: 1.3, start: 1}
  mortality.multiplier.linear.2070: {low: 0.6, high: 1.3, start: 1}
  mortality.multiplier.linear.2093: {low: 0.6, high: 1.3, start: 1}
  membership.participation.linear.2023: {low: 0.65, high: 0.85, start: 0.77}
  membership.participation.linear.2040: {low: 0.65, high: 0.88, start: 0.81}
  membership.participation.linear.2093: {low: 0.65, high: 0.88, start: 0.8}
  membership.groups.workplace.collection: {low: 0.9, high: 1, start: 0.986}
  membership.groups.voluntary.income_level: {low: 0.3, high: 0.9, start: 0.55}
  membership.groups.voluntary.back_payments.linear.2050: {low: 0, high: 1.2, start: 1}
  membership.refunded.M.1988: {low: 0.1, high: 0.6, start: 0.25}
  membership.refunded.F.1988: {low: 0, high: 0.9, start: 0.5}
  membership.top_up: {low: 0, high: 0.5, start: 0.2}
  membership.persistence: {low: 0.05, high: 0.7, start: 0.3}
  earnings.level: {low: 1, high: 1.7, start: 1.3}

sources:
  economy:
    tag: published
    note:
      en: "Fifth actuarial review (2023), tables 10 and 11; the discount rate is its real interest rate"
      ko: "제5차 국민연금 재정계산(2023) 표 10, 11. 할인율은 실질금리 가정"
  economy.inflation.1988:
    tag: published
    note:
      en: "World Bank consumer prices, averaged over the period"
      ko: "세계은행 소비자물가상승률의 기간 평균"
  economy.inflation.1999:
    tag: published
    note:
      en: "World Bank consumer prices, averaged over the period"
      ko: "세계은행 소비자물가상승률의 기간 평균"
  economy.inflation.2013:
    tag: published
    note:
      en: "World Bank consumer prices, averaged over the period"
      ko: "세계은행 소비자물가상승률의 기간 평균"
  economy.inflation.2021:
    tag: published
    note:
      en: "World Bank consumer prices, averaged over the period"
      ko: "세계은행 소비자물가상승률의 기간 평균"
  economy.inflation.2022:
    tag: published
    note:
      en: "World Bank consumer prices, averaged over the period"
      ko: "세계은행 소비자물가상승률의 기간 평균"
  economy.wage_growth.1988:
    tag: assumed
    note:
      en: "Approximate past growth of the A value"
      ko: "과거 A값 상승률의 근삿값"
  economy.wage_growth.1998:
    tag: assumed
    note:
      en: "Approximate past growth of the A value"
      ko: "과거 A값 상승률의 근삿값"
  economy.gdp:
    tag: assumed
    note:
      en: "2022 GDP on the national accounts that the review used; not checked against the Bank of Korea"
      ko: "재정계산 당시 국민계정 기준의 2022년 GDP. 한국은행 자료와 대조하지 않음"
  economy.gdp_growth:
    tag: fitted
    note:
      en: "Net of consumer prices: the fifth actuarial review's real growth (table 10) less 0.2 point a year. The nominal GDP that it implies for 2030-50 grows that much more slowly, as under a GDP deflator below consumer prices"
      ko: "소비자물가 기준 실질값으로, 제5차 재정계산(표 10)의 실질경제성장률에서 연 0.2%p를 뺀 값. 재정계산의 2030~2050년 경상 GDP가 그만큼 느리게 증가하며, 이는 GDP 디플레이터 상승률이 소비자물가상승률보다 낮은 경우에 해당함"
  fund:
    tag: published
    note:
      en: "The fund at the end of 2022, from the review"
      ko: "재정계산에 실린 2022년 말 적립금"
  administration:
    tag: fitted
    note:
      en: "The review's outgo less benefits in 2023, taken back one year"
      ko: "재정계산의 2023년 총지출과 급여지출의 차이를 1년 소급"
  population.opening:
    tag: fitted
    note:
      en: "The population of 2025 taken back three years, and scaled to Statistics Korea's totals by sex and broad age"
      ko: "2025년 인구를 3년 역산한 뒤 통계청의 성별·연령계층별 인구에 맞춤"
  population.fertility:
    tag: published
    note:
      en: "Fifth actuarial review (2023), table 9"
      ko: "제5차 국민연금 재정계산(2023) 표 9"
  population.fertility.linear.2007:
    tag: assumed
    note:
      en: "Approximate history, used for childbirth credits"
      ko: "출산크레딧 계산에 쓰는 과거 실적의 근삿값"
  population.fertility.linear.2015:
    tag: assumed
    note:
      en: "Approximate history, used for childbirth credits"
      ko: "출산크레딧 계산에 쓰는 과거 실적의 근삿값"
  earnings.expected_rise:
    tag: assumed
    note:
      en: "The baseline's growth of pay in 2023"
      ko: "기본 가정의 2023년 임금상승률"
  earnings.level:
    tag: fitted
    note:
      en: "Fitted to the review's contributions"
      ko: "재정계산의 보험료 수입에 맞춤"
  pensioners.old_age.count:
    tag: assumed
    note:
      en: "Rounded from the recipients and payments in the 2022 statistical yearbook, as the press reported them"
      ko: "언론에 보도된 2022년 국민연금 통계연보의 수급자 수와 지급액에서 어림"
  pensioners.disability.count:
    tag: assumed
    note:
      en: "Rounded from the recipients and payments in the 2022 statistical yearbook, as the press reported them"
      ko: "언론에 보도된 2022년 국민연금 통계연보의 수급자 수와 지급액에서 어림"
  pensioners.disability.mean:
    tag: assumed
    note:
      en: "Rounded from the recipients and payments in the 2022 statistical yearbook, as the press reported them"
      ko: "언론에 보도된 2022년 국민연금 통계연보의 수급자 수와 지급액에서 어림"
  pensioners.survivors.count:
    tag: assumed
    note:
      en: "Rounded from the recipients and payments in the 2022 statistical yearbook, as the press reported them"
      ko: "언론에 보도된 2022년 국민연금 통계연보의 수급자 수와 지급액에서 어림"
  pensioners.survivors.mean:
    tag: assumed
    note:
      en: "Rounded from the recipients and payments in the 2022 statistical yearbook, as the press reported them"
      ko: "언론에 보도된 2022년 국민연금 통계연보의 수급자 수와 지급액에서 어림"
  pensioners.old_age.mean:
    tag: published
    note:
      en: "Worked out from the payments by sex and age in March 2023, before that January's rise"
      ko: "2023년 3월의 성별·연령별 지급액에서 그해 1월 인상분을 빼고 계산"
