# What happened. Money is in current won.
format: 1
projected_by: nps-2022
history: nps-2025
hindcast: nps-2022
head_count: membership.participation
series:
  members:
    figures: {2021: 22347586, 2022: 22497819, 2023: 22384787, 2024: 21984003}
    source: &service
      en: "National Pension Service, from its 2022 yearbook and the press"
      ko: 국민연금공단의 2022년 통계연보와 언론에 보도된 공단 통계
    caveat:
      en: >-
        The actual members are everyone enrolled, of whom 3.06 million were excused from paying in 2022; a
        projection of those who pay is not comparable.
      ko: 실적의 가입자는 납부예외자(2022년 306만 명)를 포함하므로, 납부자만 세는 추계와는 비교할 수 없다.
  pensioners:  # 2021 is rounded
    figures: {2021: 6070000, 2022: 6674143, 2023: 6822178, 2024: 7372039}
    source: *service
    caveat:
      en: The actual recipients are all who were paid during the year, lump sums included.
      ko: 실적의 수급자는 일시금을 포함하여 그해에 급여를 받은 모든 사람이다.
  income:
    figures: {2016: 39.04e+12, 2018: 44.37e+12, 2024: 61.7e+12, 2025: 62.7e+12}
    source: &flows
      en: "National Pension Service (flows to 2018: National Assembly Budget Office, 2019)"
      ko: "국민연금공단(2018년까지의 수입·지출은 국회예산정책처, 2019)"
    caveat:
      en: >-
        Contributions in 2024 and 2025 are yearly rates, worked out from the running totals at September 2023,
        January 2025 and August 2025.
      ko: 2024년과 2025년의 보험료 수입은 2023년 9월, 2025년 1월, 2025년 8월의 누계액에서 연간으로 환산한 값이다.
  benefits:
    figures: {2016: 17.07e+12, 2018: 20.75e+12, 2021: 29.14e+12, 2022: 34.02e+12, 2024: 43.07e+12, 2025: 49.7e+12}
    source: *flows
  fund:
    figures: {2016: 558.3e+12, 2018: 638.8e+12, 2019: 736.6e+12, 2020: 833.7e+12,
              2022: 890.5e+12, 2023: 1036.0e+12, 2024: 1213.0e+12, 2025: 1458.0e+12}
    source: &fund
      en: "National Pension Fund, at market value (2025 is provisional)"
      ko: "국민연금기금 운용 현황(시가 기준, 2025년은 잠정치)"
returns:
  figures: {2017: 0.0728, 2018: -0.0089, 2019: 0.1131, 2022: -0.0822, 2023: 0.1359, 2024: 0.15, 2025: 0.1882}
  source: *fund
  caveat:
    en: The returns of 2017 and 2018 are those of the financial assets alone.
    ko: 2017년과 2018년의 수익률은 금융부문만의 값이다.

remainder:
  en: >-
    What remains includes changes of law, how many joined and qualified, and any return that was not obtained.
  ko: >-
    나머지에는 법 개정, 가입률과 수급권 취득 비율의 차이, 자료를 확보하지 못한 해의 수익률이 들어 있다.

reviews:
  fourth_review:
    figures: {2025: {income: 59.6e+12, benefits: 47.8e+12, fund: 1079.0e+12}}
    source: {en: Fourth actuarial review (August 2018), ko: 제4차 국민연금 재정계산(2018년 8월)}
  fifth_review:
    figures: {2025: {income: 63.3e+12, benefits: 49.5e+12, fund: 1078.0e+12}}
    source: {en: Fifth actuarial review (March 2023), ko: 제5차 국민연금 재정계산(2023년 3월)}

projections:
  finance_ministry:
    figures: {first_deficit: 2048, depletion: 2064}
    knew: 2023
    fund_return: 0.045
    source:
      en: "Ministry of Economy and Finance, third long-term fiscal outlook (September 2025)"
      ko: "기획재정부, 제3차 장기재정전망(2025년 9월)"
    note:
      en: >-
        The ministry's depletion year is that of the government's estimate for the reform, which dates from 2024; so it
        is taken to start from the fund of 2023 and to earn that estimate's 4.5%. Its members were not found.
      ko: >-
        기획재정부의 소진 연도는 2024년에 작성된 정부의 연금개혁 추계와 같으므로, 2023년 말 기금에서 출발하고 수익률은
        4.5%인 것으로 보았다. 가입자 수 전망은 확인하지 못하였다.
  budget_office:
    figures: {first_deficit: 2048, depletion: 2065}
    knew: 2024
    source:
      en: "National Assembly Budget Office, analysis of the 2025 amendment of the National Pension Act (June 2025)"
      ko: "국회예산정책처, 「2025년 국민연금법 개정의 재정 및 정책효과 분석」(2025년 6월)"
    note:
      en: The National Assembly Budget Office's return and members were not found.
      ko: 국회예산정책처의 기금수익률 가정과 가입자 수 전망은 확인하지 못하였다.
