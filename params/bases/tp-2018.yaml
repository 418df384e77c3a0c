# The indexation study: 부양률 증가를 반영한 연금액 조정방식의 개선 (Teachers' Pension, about 2019).
format: 1
extends:
  - schemes/tp/law.yaml
  - assumptions/tp-members.yaml
  - assumptions/careers-civil-service.yaml
  - assumptions/risk.yaml
  - scenarios/tp-2018.yaml
scheme: tp
engine: occupational
title: {en: "Teachers' Pension: valuation at the end of 2018", ko: "사학연금 재정추계(2018년 말 기준)"}
valuation_year: 2018
horizon: 2080
price_year: 2018
published: tp-2018
chapters:
  [summary, scheme, baseline, adjustment, sensitivity, balance, risk, debt, equity, incentives, deferral,
   backtest, reconciliation]
report:
  annexes: [incentives, deferral, backtest, reconciliation]

economy:
  inflation: 0.02
  wage_growth: {linear: {2019: 0.01849, 2040: 0.04236}}
  discount_rate: 0.033
  fund_return: 0.033
  gdp: 1.898193e+15
  gdp_growth: {2019: 0.02, 2031: 0.013, 2041: 0.007, 2051: 0.004, 2061: 0.002}
  real: [gdp_growth]

fund:
  opening: 1.939e+13

members:
  count: 320326
  head_count: {linear: {2018: 320326, 2030: 282200, 2060: 253300, 2080: 248600}}
  past_hires:
    linear: {1975: 5004, 1986: 38160, 1996: 12650, 2006: 22950, 2015: 29060, 2016: 54060, 2017: 35000}
  groups:
    teachers: {new_member_exits: 0.05003}
    staff: {new_member_exits: 0.2134}

pay:
  average: 4911000
  slope: 0.02
  reference_average: 5220000

pensioners:
  retired:
    count: 68392
    women: 0.227
    ages:
      M: {55: 1, 58: 32, 61: 137, 64: 176, 67: 161, 70: 213, 75: 140, 80: 78, 85: 38, 90: 16, 95: 8, 100: 0}
      F: {50: 2, 55: 48, 58: 181, 61: 211, 64: 179, 67: 139, 70: 144, 75: 65, 80: 23, 85: 6, 90: 1, 95: 0}
    amount: 2.32638e+12
    age_slope: -0.0009
  survivors: {count: 7337, amount: 1.44029e+11}
  deferred: {count: 2400, amount: 4.2e+10, start_age: 60}

exits: {background: 0.04961}
elections:
  pension: {linear: {10: 0.85, 20: 0.85, 33: 0.97}}
  linking: {linear: {2019: 0.02, 2030: 0.06193}}

careers:
  payments: {frequency: yearly, due: advance}

calibration:
  fund.opening: {low: 1.7e+13, high: 2.1e+13, start: 1.85e+13}
  economy.wage_growth.linear.2019: {low: 0.015, high: 0.045, start: 0.03}
  economy.wage_growth.linear.2040: {low: 0.025, high: 0.045, start: 0.038}
  pay.average: {low: 4.4e+6, high: 5.6e+6, start: 4.9e+6}
  pay.slope: {low: 0.02, high: 0.05, start: 0.035}
  members.head_count.linear.2030: {low: 2.6e+5, high: 3.6e+5, start: 3.15e+5}
  members.head_count.linear.2060: {low: 1.5e+5, high: 3.4e+5, start: 2.5e+5}
  members.head_count.linear.2080: {low: 1.0e+5, high: 3.2e+5, start: 2.2e+5}
  members.past_hires.linear.1975: {low: 5000, high: 40000, start: 18000}
  members.past_hires.linear.1986: {low: 10000, high: 45000, start: 22000}
  members.past_hires.linear.1996: {low: 10000, high: 45000, start: 22000}
  members.past_hires.linear.2006: {low: 10000, high: 45000, start: 28000}
  members.past_hires.linear.2015: {low: 10000, high: 45000, start: 27000}
  members.past_hires.linear.2016: {low: 30000, high: 80000, start: 55000}
  members.groups.teachers.new_member_exits: {low: 0.05, high: 0.45, start: 0.25}
  members.groups.staff.new_member_exits: {low: 0.05, high: 0.45, start: 0.25}
  exits.background: {low: 0.002, high: 0.05, start: 0.015}
  elections.pension.linear.10: {low: 0.1, high: 0.85, start: 0.3}
  elections.linking.linear.2030: {low: 0, high: 0.6, start: 0.1}

sources:
  economy.inflation: {tag: published, note: {en: "The Teachers' Pension's 2019 study's Table 3", ko: "사학연금공단(2019) 표 3"}}
  economy.wage_growth: &fitted
    tag: fitted
    note:
      en: "Calibrated to the Teachers' Pension's 2019 study's Tables 2 to 4 under current law. An effective value, not an estimate of the scheme's own"
      ko: "사학연금공단(2019) 표 2~4(현행 방식)에 맞추어 보정한 값. 공단의 실제 기초율에 대한 추정치는 아님"
  economy.fund_return:
    tag: fitted
    note: {en: "Inferred from the scenarios' balances around depletion in Table 4", ko: "표 4에서 기금 소진 전후의 시나리오별 재정수지로 역산"}
  economy.discount_rate:
    tag: assumed
    note: {en: "The fund's return: the Teachers' Pension's 2019 study values careers on its projection's rates", ko: "기금수익률과 같다고 가정. 사학연금공단(2019)은 수익비에 재정추계의 기초율을 사용"}
  economy.gdp: {tag: published, note: {en: "Derived from the Penn World Table 10.01", ko: "Penn World Table 10.01에서 산출"}}
  economy.gdp_growth: &growth
    tag: assumed
    note: {en: "The Teachers' Pension's 2019 study gives none; real growth as in the National Pension's fifth review", ko: "사학연금공단(2019)에 없어 국민연금 제5차 재정계산의 실질성장률을 준용"}
  economy.real: *growth
  fund: *fitted
  members: *fitted
  members.count: {tag: published, note: {en: "The Teachers' Pension's 2019 study's Table 2", ko: "사학연금공단(2019) 표 2"}}
  pay: *fitted
  pay.reference_average:
    tag: published
    note: {en: "Civil servants' announced average income for 2018, from a secondary copy", ko: "2018년 공무원 전체 기준소득월액 평균액(2차 자료)"}
  exits: *fitted
  elections: *fitted
  pensioners:
    tag: published
    note: {en: "Teachers' Pension, Public Data Portal, set 15045820: numbers and mean pensions in 2018, linked pensions included", ko: "사학연금공단(공공데이터포털 15045820)의 2018년 수급자 수와 평균 연금월액. 연계연금 포함"}
  pensioners.retired.ages: &ages
    tag: fitted
    note: {en: "The pensioners of 2025 by age, carried back to 2018", ko: "2025년 연령별 수급자를 2018년으로 역산"}
  pensioners.retired.women: *ages
  pensioners.retired.age_slope: *ages
  pensioners.deferred:
    tag: assumed
    note: {en: "A year before the 3,052 people at 1.45 million won a month of 이경아 (2020)", ko: "이경아(2020)의 2019년 말 대기자(3,052명, 월 145만 원)에서 1년 전 값을 가정"}
  careers.payments: {tag: assumed, note: {en: "Yearly payments, as the Teachers' Pension's 2019 study's Table 10 implies", ko: "사학연금공단(2019) 표 10에서 추정되는 연 단위 지급"}}
