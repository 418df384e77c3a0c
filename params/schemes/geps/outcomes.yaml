# What happened. Money is in current won; pay is by the month.
format: 1
projected_by: geps-2014
history: geps-2025
hindcast: geps-2022
head_count: members.head_count
series:
  members:
    figures: {2016: 1107972, 2017: 1120458, 2019: 1195051, 2021: 1261421, 2022: 1280994}
    source: &service
      en: "Government Employees Pension Service (pensioners in 2024: National Assembly Budget Office)"
      ko: "공무원연금공단(2024년 수급자는 국회예산정책처)"
  average_pay:
    figures: {2022: 4990000}
    source: *service
  pensioners:  # retired and survivors; 2016 is rounded
    figures: {2016: 449000, 2022: 624508, 2024: 691753}
    source: *service
  retired:
    figures: {2017: 419968, 2022: 546010, 2024: 602861}
    source: *service
  survivors:
    figures: {2022: 78498, 2024: 88892}
    source: *service
  income:
    figures: {2019: 12.2513e+12, 2020: 13.0013e+12, 2021: 13.3171e+12, 2022: 13.6676e+12, 2023: 14.0062e+12}
    forecasts: {2024: 14.5407e+12, 2025: 14.9188e+12}
    source: &budget-office
      en: "National Assembly Budget Office, 대한민국 사회보험, as reported by 연합뉴스 on 15 October 2024 and by 세계일보 on 10 August 2025"
      ko: "국회예산정책처 「대한민국 사회보험」(연합뉴스 2024년 10월 15일, 세계일보 2025년 8월 10일 보도)"
  outgo:
    figures: {2019: 14.5318e+12, 2020: 15.5488e+12, 2021: 16.6361e+12, 2022: 18.1078e+12, 2023: 20.1476e+12}
    forecasts: {2024: 21.9458e+12, 2025: 23.5986e+12}
    source: *budget-office
  subsidy:
    figures: {2020: 2.5644e+12, 2021: 3.24e+12, 2022: 4.4451e+12, 2023: 5.8766e+12, 2024: 7.4712e+12}
    source: *budget-office

remainder:
  en: >-
    What remains includes leaving and retiring at other rates than assumed, pay that rose by more or less than the
    announced rises, and errors in the members reconstructed for 2014.
  ko: >-
    나머지에는 가정과 다른 퇴직률, 공무원보수인상률과 다르게 움직인 소득, 2014년 재직자 재구성의 오차가 들어 있다.

# The years whose discount rate is known. The accounts for 2019 replaced inflation of 2.1% and wage growth of 5.3%;
# those two are taken to have held since 2015.
debts:
  - {year: 2015, amount: 531.8e+12, discount_rate: 0.043, inflation: 0.021, wage_growth: 0.053, source: &accounts {
      en: "Ministry of Economy and Finance, national accounts of each year, as the press reported them",
      ko: "기획재정부, 각 연도 국가결산(언론 보도)"}}
  - {year: 2016, amount: 600.5e+12, discount_rate: 0.0397, inflation: 0.021, wage_growth: 0.053, source: *accounts}
  - {year: 2019, amount: 758.4e+12, discount_rate: 0.0299, inflation: 0.02, wage_growth: 0.039, source: *accounts}
  - {year: 2020, amount: 829.8e+12, discount_rate: 0.0266, inflation: 0.02, wage_growth: 0.039, source: *accounts}
  - {year: 2021, amount: 904.6e+12, discount_rate: 0.0244, inflation: 0.02, wage_growth: 0.039, source: *accounts}
reported_debt:
  figures: {2022: 939.7e+12, 2023: 985.0e+12}
  source: *accounts

compared_year: 2065
projections:
  finance_ministry:
    figures: {subsidy_to_gdp: 0.0069}
    knew: 2024
    # The whole population over the people of working age, 2025 = 1.
    head_count: {linear: {2025: 1.0, 2035: 1.12, 2045: 1.28, 2055: 1.37, 2065: 1.49, 2080: 1.59, 2095: 1.48}}
    source:
      en: "Ministry of Economy and Finance, third long-term fiscal outlook (September 2025)"
      ko: "기획재정부, 제3차 장기재정전망(2025년 9월)"
    note:
      en: >-
        The ministry's assumptions were not found. The head-count step is an illustration: members keep their
        share of the whole population.
      ko: 기획재정부의 가정은 확인하지 못하였다. 재직자 수 단계는 총인구 대비 비중이 유지된다고 본 예시이다.
