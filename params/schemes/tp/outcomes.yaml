# What happened. Money is in current won.
format: 1
projected_by: tp-2018
history: tp-2025
hindcast: tp-2021
head_count: members.head_count
series:
  members:
    figures: {2016: 313156, 2018: 320326, 2022: 333231}
    source: &scheme {en: Teachers' Pension, ko: 사학연금공단}
  retired:  # with linked pensions
    figures: {2016: 57595, 2019: 74833, 2021: 88934, 2022: 96229, 2023: 101698, 2024: 108530, 2025: 114733}
    source: *scheme
  survivors:
    figures: {2016: 6039, 2019: 8139, 2021: 9571, 2022: 10431, 2023: 11336, 2024: 12152, 2025: 13139}
    source: *scheme
  income:  # the benefits below, and the reported gap between the two
    figures: {2019: 3.1151e+12}
    forecasts: {2024: 3.8853e+12}
    source: &budget-office
      en: "National Assembly Budget Office, 대한민국 사회보험, as reported by 연합뉴스 and 문화일보 on 15 October 2024"
      ko: "국회예산정책처 「대한민국 사회보험」(연합뉴스·문화일보 2024년 10월 15일 보도)"
  benefits:
    figures: {2019: 2.9184e+12, 2020: 3.1683e+12, 2021: 3.4374e+12, 2022: 3.8597e+12, 2023: 4.3624e+12}
    forecasts: {2024: 4.4845e+12}
    source: *budget-office
  fund:
    figures: {2022: 23.761e+12, 2023: 26.36e+12}
    source: &press {en: "The fund and its returns are as the scheme announced them in the press", ko: 기금과 수익률은 공단 발표(언론 보도)}
returns:
  figures: {2018: -0.0245, 2019: 0.1115, 2021: 0.1195, 2022: -0.077, 2023: 0.135, 2025: 0.189}
  source: *press
  caveat:
    en: The returns are those of the invested assets, about nine tenths of the fund.
    ko: 수익률은 기금의 약 90%인 운용자산의 값이다.

remainder:
  en: >-
    What remains includes the returns of 2020 and 2024, leaving and retiring at other rates than assumed, and errors in
    the members reconstructed for 2018.
  ko: >-
    나머지에는 2020년과 2024년의 수익률, 가정과 다른 퇴직률, 2018년 재직자 재구성의 오차가 들어 있다.

projections:
  finance_ministry:
    figures: {first_deficit: 2026, depletion: 2047}
    knew: 2024
    fund_return: 0.055
    # Undoes the fall that the 2025 valuation assumes.
    head_count: &level {linear: {2025: 1, 2045: 1.16, 2070: 1.375, 2095: 1.65}}
    source:
      en: "Ministry of Economy and Finance, third long-term fiscal outlook (September 2025)"
      ko: "기획재정부, 제3차 장기재정전망(2025년 9월)"
    note: &illustration
      en: >-
        Neither body's assumptions were found, so two steps are illustrations: a return of 5.5% (the National
        Assembly Budget Office's figures for 2026 imply about 6%), and members who stay at today's number.
      ko: >-
        두 기관의 가정은 확인하지 못하였다. 기금수익률 5.5%(국회예산정책처의 2026년 수치에서 역산하면 약 6%)와
        현재 인원 유지는 예시로 둔 값이다.
  budget_office:
    figures: {first_deficit: 2026, depletion: 2042}
    knew: 2024
    fund_return: 0.055
    head_count: *level
    source:
      en: "National Assembly Budget Office, 국가재정운용계획 주요 이슈 분석, as reported on 2 November 2025"
      ko: "국회예산정책처, 「국가재정운용계획 주요 이슈 분석」(2025년 11월 2일 보도)"
    note: *illustration
