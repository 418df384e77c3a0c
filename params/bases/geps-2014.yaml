format: 1
extends:
  - schemes/geps/law.yaml
  - assumptions/careers-civil-service.yaml
  - assumptions/risk.yaml
  - assumptions/experience-2014.yaml
  - scenarios/geps-2014.yaml
  - scenarios/geps-2014-experience.yaml
  - scenarios/adjustment-occupational.yaml
scheme: geps
engine: occupational
title: {en: "Government Employees Pension: valuation at the end of 2014", ko: "공무원연금 재정추계(2014년 말 기준)"}
valuation_year: 2014
horizon: 2085
price_year: 2015
published: geps-2014
chapters:
  [summary, scheme, baseline, reform, sensitivity, balance, risk, debt, equity, adjustment, incentives,
   deferral, experience, backtest, reconciliation]
report:
  annexes: [adjustment, incentives, deferral, experience, backtest, reconciliation]
reform:
  title: {en: the 2015 reform, ko: 2015년 개혁}
  before: pre-2015
  first_year: 2016

# What KDI 2016 simplifies.
law:
  redistribution: null
  supplements: null
  start_by_service: null
  early: {on_death: false}
  old_formula: {pay_date: leaving, pay_ratio: 0.617}
  lump_sum: {at_least_contributions: false, income_cap: null}
  indexation: {lag: 0}
conventions:
  pensions_paid_on: closing
  death_rate_at: closing_age
  exits_include_deaths: true
  start_age_retested: true
  deferred_leave_survivors: false

economy:
  inflation: {linear: {2015: 0.013, 2016: 0.0278, 2040: 0.02}}
  wage_growth:
    {2015: 0.038, 2016: 0.0392, 2021: 0.0302, 2026: 0.0317, 2031: 0.0353, 2036: 0.0327, 2041: 0.036, 2046: 0.0335,
     2051: 0.0329, 2056: 0.0324, 2061: 0.0319, 2066: 0.0314, 2071: 0.0327, 2076: 0.0321, 2081: 0.0333}
  discount_rate: 0.025
  real: [discount_rate]
  gdp: 1.5629e+15
  gdp_growth:
    {2015: 0.03336, 2021: 0.04950, 2026: 0.04531, 2031: 0.03829, 2036: 0.03729, 2041: 0.03226, 2046: 0.03076,
     2051: 0.03072, 2056: 0.02737, 2061: 0.02630, 2066: 0.02571, 2071: 0.02770, 2076: 0.02841, 2081: 0.02985}

mortality:
  lag: 3
  improvement: 0.8652
  trend_from: 2024
  closing_age: 101

members:
  count: 1081147
  head_count: {linear: {2015: 1083872, 2020: 1125516, 2025: 1157105, 2030: 1178759, 2035: 1188406, 2040: 1188900}}
  past_hires:
    linear: {1976: 33630, 1984: 42300, 1988: 61700, 1992: 56200, 1996: 25000, 2000: 55380, 2004: 64990,
             2008: 40800, 2012: 37200}
  entry_age_spread: 6.772
  oldest_entrant: 57
  last_age: 66
  groups:
    general:
      entrants: 0.7
      women: {linear: {1984: 0.2, 2010: 0.4}}
      entry_age:
        M: {linear: {1984: 26.33, 2010: 31.5}}
        F: {linear: {1984: 22.91, 2010: 28.9}}
      pay: {M: 1, F: 0.93}
      retirement:
        M: {0: 0, 60: 1}
        F: {0: 0, 60: 1}
      ageing_exits: {M: 0.005003, F: 0.005003}
      new_member_exits: 0.09463
    teachers:
      entrants: 0.3057
      women: {linear: {1984: 0.55, 2010: 0.75}}
      entry_age:
        M: {linear: {1984: 26.33, 2010: 30}}
        F: {linear: {1984: 22.91, 2010: 26.7}}
      pay: {M: 1.15, F: 1.08}
      retirement:
        M: {0: 0, 62: 0.8, 63: 0, 65: 1}
        F: {0: 0, 62: 1}
      ageing_exits: {M: 0.05341, F: 0.05341}
      new_member_exits: 0.03

exits:
  background: 0.004617
  new_member_years: 2.5
  ageing_age: 55
  ageing_slope: 0.1001
  short_service_years: 20
  short_service_factor: 0.15

pay:
  average: 3936000
  slope: 0.04351
  final_slope: 0.01008
  flat_after: 36

elections:
  pension: {linear: {19: 0, 20: 0.9155, 38: 1}}
  commutation: {linear: {20: 0.0269, 28: 0.2026, 38: 0.0294}}
  years_kept: 20
  early: 0.009
  linking: {linear: {2015: 0.05, 2030: 0.2}}
  linking_completion: 0.89
  survivor_pension: {0: 0, 20: 0.9}
  succession:
    M: {linear: {60: 0.948, 79: 0.9039, 90: 0.7, 100: 0.35}}
    F: {linear: {60: 0.8979, 100: 0}}
  spouse_age_gap: 3
  earnings_test: {linear: {59: 0.905, 60: 0.932, 75: 1}}

pensioners:
  retired:
    count: 346781
    women: 0.18
    ages:
      M: {45: 1000, 51: 11000, 56: 58000, 61: 73832, 66: 57153, 71: 45043, 76: 27278, 81: 8508, 86: 2268, 91: 332, 96: 13, 101: 0}
      F: {45: 1600, 51: 9000, 56: 21000, 61: 16627, 66: 7432, 71: 4307, 76: 1850, 81: 431, 86: 87, 91: 12, 96: 1, 101: 0}
    amount: 1.006e+13
  survivors:
    count: 45320
    women: 0.95
    ages:
      M: {40: 8, 50: 25, 60: 30, 70: 27, 80: 9, 90: 1, 100: 0}
      F: {40: 4, 50: 20, 60: 30, 70: 33, 80: 12, 90: 1, 100: 0}
    amount: 7.5e+11

finance:
  employer_base: 1.27
  other_contributions: 0.052

calibration:
  pay.average: {low: 3500000, high: 4500000, start: 3900000}
  pay.slope: {low: 0.02, high: 0.05, start: 0.032}
  pay.final_slope: {low: 0, high: 0.03, start: 0.017}
  exits.background: {low: 0.001, high: 0.02, start: 0.006}
  exits.ageing_slope: {low: 0.1, high: 0.4, start: 0.2}
  members.groups.general.new_member_exits: {low: 0, high: 0.2, start: 0.08}
  members.groups.general.ageing_exits.M:
    {low: 0.005, high: 0.12, start: 0.03, tied: [members.groups.general.ageing_exits.F]}
  members.groups.teachers.ageing_exits.M:
    {low: 0.005, high: 0.12, start: 0.03, tied: [members.groups.teachers.ageing_exits.F]}
  members.groups.teachers.entrants: {low: 0.2, high: 0.45, start: 0.3}
  members.entry_age_spread: {low: 3, high: 9, start: 6}
  members.groups.general.entry_age.M.linear.1984:
    {low: 21, high: 30, start: 26, tied: [members.groups.teachers.entry_age.M.linear.1984]}
  members.groups.general.entry_age.F.linear.1984:
    {low: 21, high: 28, start: 24, tied: [members.groups.teachers.entry_age.F.linear.1984]}
  members.past_hires.linear.1976: {low: 20000, high: 90000, start: 50000}
  members.past_hires.linear.1996: {low: 25000, high: 60000, start: 37300}
  members.past_hires.linear.2000: {low: 30000, high: 65000, start: 47200}
  members.past_hires.linear.2004: {low: 30000, high: 65000, start: 49600}
  mortality.improvement: {low: 0.5, high: 2, start: 1}
  elections.succession.F.linear.60: {low: 0.1, high: 0.95, start: 0.5}
  elections.commutation.linear.28: {low: 0.03, high: 0.4, start: 0.19}
  pensioners.retired.amount: {low: 9.0e+12, high: 1.02e+13, start: 9.5e+12}

sources:
  law:
    tag: published
    note:
      en: "Simplified as in KDI 2016, chapters 3 and 5"
      ko: "KDI(2016) 제3장·제5장과 같이 단순화"
  conventions:
    tag: published
    note:
      en: "The conventions of KDI 2016, chapter 3, some inferred from its worked examples"
      ko: "KDI(2016) 제3장의 계산 방식(일부는 계산 예시에서 추정)"
  economy.inflation:
    tag: fitted
    note:
      en: "1.3% in 2015 from KDI 2016; later years backed out of the constant-price figures that it quotes"
      ko: "2015년 1.3%는 KDI(2016), 이후는 보고서가 인용한 불변가격 금액에서 역산"
  economy.wage_growth:
    tag: fitted
    note:
      en: "Backed out of the income column of KDI 2016, Table 4-14"
      ko: "KDI(2016) 표 4-14의 수입 변화율에서 역산"
  economy.gdp_growth:
    tag: fitted
    note:
      en: "Backed out of KDI 2016, Tables 4-1 and 4-3"
      ko: "KDI(2016) 표 4-1과 표 4-3에서 역산"
  economy.gdp:
    tag: published
    note:
      en: "2014, derived from Penn World Table 10.01"
      ko: "2014년 값, Penn World Table 10.01에서 산출"
  economy.discount_rate: &economy-discount_rate
    tag: assumed
    note:
      en: "2.5% above inflation; KDI 2016 values no debt"
      ko: "실질 2.5%. KDI(2016)는 부채를 평가하지 않음"
  economy.real: *economy-discount_rate
  mortality:
    tag: fitted
    note:
      en: "A model of Statistics Korea's life tables and the UN's 2024 projection. The lag matches the death rates in KDI's examples; the pace is calibrated"
      ko: "통계청 생명표와 UN 2024년 전망에 맞춘 모형. 시차는 KDI 예시의 사망률에 맞추고 개선 속도는 보정"
  mortality.closing_age:
    tag: published
    note:
      en: "KDI 2016 follows people to age 100"
      ko: "KDI(2016)는 100세까지 추계"
  members.count: &members-count
    tag: published
    note:
      en: "End of 2014; KDI 2016, chapter 3, section 2"
      ko: "2014년 말, KDI(2016) 제3장 제2절"
  pensioners.retired.count: *members-count
  pensioners.survivors.count: *members-count
  members.head_count:
    tag: fitted
    note:
      en: "Pensioners over the dependency ratio in KDI 2016, Tables 4-1 and 4-3"
      ko: "KDI(2016) 표 4-1의 수급자 수를 표 4-3의 제도부양비로 나누어 역산"
  members.past_hires:
    tag: fitted
    note:
      en: "Four-year means of the change in the published head count plus about 30,000 leavers a year (more in 1998-2000); four points calibrated"
      ko: "공표된 재직자 증감에 연 3만 명 안팎(1998~2000년은 그 이상)의 퇴직자를 더한 4년 평균. 네 개 시점은 보정"
  members.groups.general.entry_age: &members-groups-general-entry_age
    tag: fitted
    note:
      en: "From 2010, KDI 2016, chapter 3, section 5 (male teachers assumed); earlier ages calibrated"
      ko: "2010년 이후는 KDI(2016) 제3장 제5절(남성 교육직은 가정), 그 이전은 보정"
  members.groups.teachers.entry_age: *members-groups-general-entry_age
  pay: &pay
    tag: fitted
    note:
      en: "Calibrated to Table 4-1 and the figures quoted in chapter 3 of KDI 2016. Other values fit about as well"
      ko: "KDI(2016) 표 4-1과 제3장 인용 수치에 맞추어 보정. 다른 값의 조합도 비슷하게 들어맞음"
  members.entry_age_spread: *pay
  members.groups.teachers.entrants: *pay
  members.groups.general.new_member_exits: *pay
  members.groups.general.ageing_exits: *pay
  members.groups.teachers.ageing_exits: *pay
  exits.background: *pay
  exits.ageing_slope: *pay
  pensioners.retired.amount: *pay
  members.groups.general.retirement: &members-groups-general-retirement
    tag: assumed
    note:
      en: "Retirement at 60, and 62 for teachers, from KDI 2016; a fifth of male teachers, as professors, stay to 65"
      ko: "정년은 KDI(2016)에 따라 일반직 60세, 교육직 62세. 남성 교육직의 5분의 1은 교수로서 65세까지 재직한다고 가정"
  members.groups.teachers.retirement: *members-groups-general-retirement
  members: &members
    tag: assumed
    note:
      en: "No published figure; chosen as plausible"
      ko: "공표 자료가 없어 타당한 값으로 가정"
  exits: *members
  pay.flat_after: *members
  pensioners: *members
  elections:
    tag: assumed
    note:
      en: "Extended from the single rates in KDI's worked examples; nobody with under 20 years takes a pension, as in its data"
      ko: "KDI 계산 예시의 개별 수치를 연장. KDI의 경험치와 같이 20년 미만 재직자는 연금을 선택하지 않음"
  elections.commutation: &elections-commutation
    tag: fitted
    note:
      en: "Through the rates in KDI's worked examples; the level calibrated"
      ko: "KDI 계산 예시의 수치를 지나도록 하고 수준은 보정"
  elections.succession.F: *elections-commutation
  elections.years_kept: &elections-years_kept
    tag: published
    note:
      en: "KDI 2016, chapter 3, sections 2 and 3"
      ko: "KDI(2016) 제3장 제2절·제3절"
  elections.early: *elections-years_kept
  elections.linking: *elections-years_kept
  elections.spouse_age_gap: *elections-years_kept
  pensioners.retired.ages:
    tag: assumed
    note:
      en: "From 61, KDI 2016, Table 3-14; the 101,600 who are younger are spread by assumption"
      ko: "61세 이상은 KDI(2016) 표 3-14. 그보다 젊은 10만 1,600명의 분포는 가정"
  pensioners.survivors.amount:
    tag: assumed
    note:
      en: "KDI 2016 gives only 'over 700 billion won'"
      ko: "KDI(2016)는 '7천억 원 이상'으로만 제시"
  finance:
    tag: published
    note:
      en: "KDI 2016, footnotes 28 and 36"
      ko: "KDI(2016) 각주 28, 36"
