format: 1
extends:
  - schemes/nps/law-1999.yaml
  - data/nps-1999-rates.yaml
  - scenarios/nps-1999.yaml
  - assumptions/risk.yaml
  - assumptions/careers-history.yaml
  - scenarios/adjustment-national.yaml
scheme: nps
engine: national
title: {en: "National Pension: the 1999 KIHASA projection", ko: "국민연금: 1999년 한국보건사회연구원 추계"}
# The report starts from the fund on 1 January 1999 and simulates that year.
valuation_year: 1998
horizon: 2080
price_year: 1999
published: nps-1999
chapters:
  [summary, scheme, population, baseline, debt, sensitivity, balance, risk, reform, equity, adjustment,
   incentives, deferral, backtest, reconciliation]
report:
  annexes: [adjustment, incentives, deferral, backtest, reconciliation]
reform:
  title: {en: "the report's middle reform (50% benefits, 10% rate)", ko: "보고서의 중간 개혁안(소득대체율 50%, 보험료율 10%)"}
  after: reform-III
  first_year: 2000

economy:
  real: [wage_growth, discount_rate, fund_return, gdp_growth]
  inflation: {linear: {1999: 0.047, 2000: 0.043, 2010: 0.0358, 2020: 0.0305, 2031: 0.025}}
  wage_growth: {1999: 0.062, 2000: 0.073, 2001: 0.03453, 2003: 0.03}
  discount_rate: {linear: {1999: 0.07, 2000: 0.064, 2003: 0.05}}
  fund_return: {1999: 0.07, 2000: 0.058, 2001: 0.053, 2002: 0.054, 2003: 0.03}
  gdp: 434844000000000
  gdp_growth: {1999: 0, 2000: 0.058, 2001: 0.053, 2002: 0.032, 2003: 0.03}
  flow_timing: 0
fund: {opening: 44851859000000}
debt: {method: prorated}
administration: {of_contributions: 0.02}

population:
  opening: {file: ../data/population-1998.csv}
  fertility: {linear: {2005: 1.71, 2010: 1.72, 2015: 1.78, 2020: 1.8, 2030: 1.8, 2080: 1.84}}
  childbearing_age: 29.2
  childbearing_spread: 4.2
  sex_ratio: 1.1
  migration: -18000
  migration_age: 30
  migration_spread: 12

membership:
  profile:
    M: {linear: {18: 0.15, 28: 1.1, 35: 1.25, 50: 1.15, 59: 0.9}}
    F: {linear: {18: 0.15, 28: 1.1, 35: 1.25, 50: 1.15, 59: 0.9}}
  women_share: {linear: {1999: 0.255, 2050: 0.485}}
  groups:
    workplace: {}
    urban: {regional: true, income_level: 0.75}
    rural: {regional: true, income_level: 0.6}
earnings:
  level: 1.21
  expected_rise: 0.111914
  spread: 0.5
  profile:
    M: {linear: {18: 0.5, 42: 1.3, 50: 1.3, 59: 1.05}}
    F: {linear: {18: 0.45, 30: 0.7, 59: 0.55}}
claims: {early_share: 0, short_career_income: null}
disability:
  profile: {linear: {20: 0.2, 50: 1, 59: 1.5}}
  grades: [0.2, 0.35]
pensioners:
  old_age:
    count: 150000
    mean: 140000
    prevalence: {M: {55: 1, 71: 0}, F: {55: 0.2, 71: 0}}
  disability:
    count: 18000
    mean: 215000
    prevalence: {M: {linear: {20: 0, 55: 1, 70: 0}}, F: {linear: {20: 0, 55: 0.1, 70: 0}}}

prost:
  whole_years: true
  proration_age: 15
  separate_funds: {workplace: 0.97, rural: 0.03}
  survivor_stock:
    replacement: {linear: {2000: 0.112, 2030: 0.25}}
  stated_pensions:
    statutory_rate: 0.6
    phase_in: {linear: {2000: 0.178, 2010: 1}}
    groups:
      workplace:
        replacement:
          M: {linear: {2010: 0.152, 2020: 0.28, 2030: 0.38, 2050: 0.411, 2080: 0.424}}
          F: {linear: {2010: 0.09, 2020: 0.17, 2030: 0.23, 2050: 0.226, 2080: 0.236}}
      urban:
        replacement:
          M: {linear: {2010: 0.123, 2020: 0.22, 2030: 0.325, 2050: 0.355, 2080: 0.362}}
          F: {linear: {2010: 0.08, 2020: 0.136, 2030: 0.201, 2050: 0.224, 2080: 0.229}}
      rural:
        replacement:
          M: {linear: {2010: 0.104, 2020: 0.195, 2030: 0.299, 2050: 0.337, 2080: 0.355}}
          F: {linear: {2010: 0.061, 2020: 0.112, 2030: 0.171, 2050: 0.204, 2080: 0.222}}

calibration:
  earnings.level: {low: 0.8, high: 1.8, start: 1.25}
  economy.wage_growth.2001: {low: 0, high: 0.073, start: 0.03}
  membership.women_share.linear.2050: {low: 0.25, high: 0.5, start: 0.4}
  prost.stated_pensions.phase_in.linear.2000: {low: 0.05, high: 1, start: 0.3}
  pensioners.old_age.mean: {low: 50000, high: 200000, start: 120000}

sources:
  economy:
    tag: published
    note:
      en: "KIHASA (1999), Tables IV-5, IV-8 and IV-11"
      ko: "한국보건사회연구원(1999) 표 IV-5, IV-8, IV-11"
  economy.inflation:
    tag: fitted
    note:
      en: "KIHASA (1999), Table IV-5, with the path between its years backed out of Table IV-22's investment income"
      ko: "한국보건사회연구원(1999) 표 IV-5. 중간 연도는 표 IV-22의 투자수익에서 역산"
  economy.wage_growth.2001:
    tag: fitted
    note:
      en: "Fitted to Table IV-22; holds for 2001 and 2002"
      ko: "한국보건사회연구원(1999) 표 IV-22에 맞춘 2001~2002년 값"
  economy.discount_rate:
    tag: fitted
    note:
      en: "KIHASA (1999), Tables IV-5 and IV-11; the fall to 5% by 2003 was chosen with Table IV-23 in view"
      ko: "한국보건사회연구원(1999) 표 IV-5, IV-11. 2003년까지 5%로 낮아지는 경로는 표 IV-23을 보고 정함"
  economy.gdp:
    tag: published
    note:
      en: "KIHASA (1999), Table IV-11's figure for 1999, in 1998 prices; growth is therefore 0 in 1999"
      ko: "한국보건사회연구원(1999) 표 IV-11의 1999년 값을 1998년 가격으로 환산. 이에 따라 1999년 성장률은 0"
  economy.gdp_growth:
    tag: fitted
    note:
      en: "KIHASA (1999), Table IV-5; 2001 and 2002 are backed out of the debt ratios in Table IV-23"
      ko: "한국보건사회연구원(1999) 표 IV-5. 2001~2002년은 표 IV-23의 부채 비율에서 역산"
  economy.flow_timing:
    tag: published
    note:
      en: "KIHASA (1999), Appendix: only the opening fund earns a return"
      ko: "한국보건사회연구원(1999) 부록. 기초 적립금에만 수익이 붙음"
  fund:
    tag: published
    note:
      en: "KIHASA (1999), Table IV-11"
      ko: "한국보건사회연구원(1999) 표 IV-11"
  debt:
    tag: published
    note:
      en: "KIHASA (1999), appendix"
      ko: "한국보건사회연구원(1999) 부록"
  administration:
    tag: published
    note:
      en: "KIHASA (1999), Table IV-22"
      ko: "한국보건사회연구원(1999) 표 IV-22"
  population:
    tag: assumed
    note:
      en: "Not stated in the report; typical of the late 1990s"
      ko: "보고서에 없는 값. 1990년대 말의 일반적 수준으로 가정"
  population.opening:
    tag: fitted
    note:
      en: "UN World Population Prospects 2024, graduated and scaled to Table IV-14's groups for 2000"
      ko: "UN 세계인구전망 2024를 평활하고 표 IV-14의 2000년 집단별 인구에 맞춤"
  population.fertility:
    tag: published
    note:
      en: "KIHASA (1999), Table IV-1"
      ko: "한국보건사회연구원(1999) 표 IV-1"
  population.sex_ratio:
    tag: fitted
    note:
      en: "KIHASA (1999), Table IV-14 implies 110 throughout, although Table IV-4 falls to 106"
      ko: "한국보건사회연구원(1999) 표 IV-4는 106까지 낮아지나 표 IV-14의 결과는 전 기간 110에 해당"
  membership:
    tag: assumed
    note:
      en: "The report gives no ages or incomes of members"
      ko: "보고서에 가입자의 연령·소득 분포가 없어 가정"
  membership.women_share:
    tag: fitted
    note:
      en: "KIHASA (1999), Table IV-12 for 1999; 2050 is fitted to Table IV-22"
      ko: "1999년은 표 IV-12, 2050년은 표 IV-22에 맞춤"
  earnings:
    tag: assumed
    note:
      en: "The report gives no wage profile"
      ko: "보고서에 임금 곡선이 없어 가정"
  earnings.expected_rise:
    tag: assumed
    note:
      en: "The baseline's growth of pay in 1999"
      ko: "기본 가정의 1999년 임금상승률"
  earnings.level:
    tag: fitted
    note:
      en: "Fitted to Table IV-22"
      ko: "한국보건사회연구원(1999) 표 IV-22에 맞춤"
  claims:
    tag: fitted
    note:
      en: "Not stated; Tables IV-22 and IV-23 are fitted best with no early claims"
      ko: "보고서에 없는 값. 조기 수급이 없을 때 표 IV-22, IV-23에 가장 잘 맞음"
  disability:
    tag: assumed
    note:
      en: "The report gives no ages or grades"
      ko: "보고서에 연령·등급 분포가 없어 가정"
  pensioners:
    tag: assumed
    note:
      en: "Set a little below the 1999 figures of Tables IV-12 and IV-13"
      ko: "한국보건사회연구원(1999) 표 IV-12, IV-13의 1999년 값보다 조금 낮게 가정"
  pensioners.old_age.mean:
    tag: fitted
    note:
      en: "Fitted to Table IV-22"
      ko: "한국보건사회연구원(1999) 표 IV-22에 맞춤"
  prost:
    tag: published
    note:
      en: "KIHASA (1999), Tables IV-10 and IV-21 and the appendix"
      ko: "한국보건사회연구원(1999) 표 IV-10, IV-21과 부록"
  prost.proration_age:
    tag: fitted
    note:
      en: "Not stated; chosen with Table IV-23 in view"
      ko: "보고서에 없는 값. 표 IV-23을 보고 정함"
  prost.separate_funds:
    tag: assumed
    note:
      en: "The report keeps three funds but does not split the opening one"
      ko: "보고서는 기금을 셋으로 나누나 기초 적립금의 배분은 밝히지 않음"
  prost.stated_pensions.phase_in:
    tag: fitted
    note:
      en: "KIHASA (1999), Table IV-21 starts in 2010; earlier years are fitted to Table IV-22"
      ko: "한국보건사회연구원(1999) 표 IV-21은 2010년부터이므로 그 이전은 표 IV-22에 맞춤"
