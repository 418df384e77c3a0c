# The reconciliation chapter. `printed.` labels are the rows and columns of published tables.
printed_table: {en: Source table, ko: 출처 표}
printed_row: {en: Item, ko: 구분}
printed_column: {en: Figure, ko: 항목}
computed: {en: This valuation, ko: 본 추계}
printed_gap: {en: Gap, ko: 차이}
tolerance: {en: Tolerance, ko: 허용오차}
role: {en: Role, ko: 역할}
result: {en: Status, ko: 판정}
reason_number: {en: Reason, ko: 사유}
role_independent: {en: Independent, ko: 독립 검증}
role_fitted: {en: Fitted, ko: 보정에 사용}
role_erratum: {en: Erratum, ko: 원문 오류}
missed: {en: Missed, ko: 미충족}
erratum: {en: Erratum, ko: 원문 오류}
shown_only: {en: Shown only, ko: 참고}
met_independent: {en: "Met, independent", ko: 충족(독립)}
missed_independent: {en: "Missed, independent", ko: 미충족(독립)}
missed_fitted: {en: "Missed, fitted", ko: 미충족(보정에 사용)}
shown_only_independent: {en: Independent, ko: 참고(독립)}
shown_only_fitted: {en: Fitted, ko: 참고(보정에 사용)}
unexplained: {en: No cause has been established., ko: 원인이 확인되지 않았다.}
unjudged: {en: No tolerance is set., ko: 허용오차를 정하지 않았다.}
met_fitted: {en: "Met, fitted", ko: 충족(보정에 사용)}

printed._bn: {en: billion won, ko: 십억 원}
printed._100m: {en: "0.1 billion won", ko: 억 원}
printed._tn: {en: trillion won, ko: 조 원}
printed._pct: {en: "%", ko: "%"}
printed._pct_gdp: {en: "% of GDP", ko: "GDP 대비 %"}
printed.dependency: {en: Dependency ratio, ko: 제도부양비}
printed.commutation: {en: Commutation, ko: 공제 선택률}
printed.succession: {en: Succession, ko: 유족 승계율}
printed.exit: {en: Exit rate, ko: 퇴직률}
printed.exits: {en: Exits, ko: 퇴직자 수}
printed.exits_under_10: {en: Exits under 10 years, ko: "10년 미만 퇴직자"}
printed.exits_10_to_19: {en: Exits at 10 to 19 years, ko: "10~19년 퇴직자"}
printed.exits_over_33: {en: Exits over 33 years, ko: "33년 초과 퇴직자"}
printed.members_under_10: {en: Members under 10 years, ko: "10년 미만 재직자"}
printed.members_over_33: {en: Members over 33 years, ko: "33년 초과 재직자"}
printed.new_pension_claims: {en: New pensions, ko: 신규 연금 수급자}
printed.share: {en: Share, ko: 비중}
printed.general M: {en: "General, men", ko: 일반직 남자}
printed.general F: {en: "General, women", ko: 일반직 여자}
printed.benefits: {en: Benefits, ko: 급여}
printed.contributions: {en: Contributions, ko: <contributions>}
printed.revenue: {en: Revenue, ko: 총수입}
printed.expenditure: {en: Expenditure, ko: 총지출}
printed.peak: {en: Fund's peak, ko: 기금 정점 연도}
printed.paygo_rate: {en: Pay-as-you-go rate, ko: 부과방식비용률}
printed.pct_population: {en: "Of the population (%)", ko: "인구 대비(%)"}
printed.old_age: {en: Old age, ko: 노령연금}
printed.disability: {en: Disability, ko: 장애연금}
printed.survivor: {en: Survivors, ko: 유족연금}
printed.workplace: {en: Workplace, ko: 사업장}
printed.urban: {en: Urban, ko: 도시지역}
printed.rural: {en: Rural, ko: 농어촌지역}
printed.current law: {en: Current law, ko: 현행}
printed.contribution_rate: {en: Contribution rate, ko: <contribution_rate>}
printed.Fifth review 2023: {en: the fifth actuarial review (2023), ko: 제5차 재정계산(2023)}
printed.Ministry of Health and Welfare 2023: {en: Ministry of Health and Welfare (2023), ko: 보건복지부(2023)}
printed.Ministry of Health and Welfare 2025: {en: Ministry of Health and Welfare (2025), ko: 보건복지부(2025)}
printed.growth_1y: {en: Growth in a year, ko: "1년 증가율"}
printed.growth_5y: {en: Growth in five years, ko: "5년 증가율"}
printed.others: {en: Others, ko: 그 외}
printed.deficit: {en: Deficit, ko: 적자}
printed.deficits: {en: Deficits, ko: 적자 합계}
printed.burden: {en: Government burden, ko: 총재정부담}
printed.mean: {en: Mean, ko: 평균}
printed.std: {en: Standard deviation, ko: 표준편차}
printed.amount: {en: Amount, ko: 금액}
printed.rate: {en: Rate, ko: 비율}
printed.return: {en: Return, ko: 수익률}
printed.threshold: {en: Threshold, ko: 임계값}
printed.expectation: {en: Life expectancy, ko: 기대여명}
printed.life_expectancy: {en: Life expectancy, ko: 기대여명}
printed.birth: {en: At birth, ko: 출생 시}
printed.pension_age_men: {en: "At pension age, men", ko: 수급연령 남자}
printed.pension_age_women: {en: "At pension age, women", ko: 수급연령 여자}
printed.men: {en: men, ko: 남자}
printed.young_women: {en: Young women, ko: 유소년 여자}
printed.working_women: {en: Working-age women, ko: 생산연령 여자}
printed.old_women: {en: Old women, ko: 고령 여자}
printed.birth_women: {en: "At birth, women", ko: 출생 시 여자}
printed.birth_men: {en: "At birth, men", ko: 출생 시 남자}
printed.young: {en: Young, ko: 유소년}
printed.working: {en: Working-age, ko: 생산연령}
printed.working_age: {en: Working age, ko: 생산연령인구}
printed.old: {en: Old, ko: 고령}
printed.lump: {en: Lump, ko: 퇴직}
printed.sum: {en: sum, ko: 일시금}
printed.average: {en: average, ko: 평균보수}
printed.final: {en: final, ko: 최종보수}
printed.current: {en: Current, ko: 현행}
printed.yearly: {en: Yearly, ko: 연간}
printed.4.5% return: {en: "Return of 4.5%", ko: "수익률 4.5%"}
printed.5.5% return: {en: "Return of 5.5%", ko: "수익률 5.5%"}
printed.return-7.5: {en: "Return of 7.5%", ko: "수익률 7.5%"}
printed.return-7.75: {en: "Return of 7.75%", ko: "수익률 7.75%"}
printed.return-8: {en: "Return of 8%", ko: "수익률 8%"}
printed.budget office: {en: National Assembly Budget Office, ko: 국회예산정책처}
printed.finance ministry: {en: Ministry of Economy and Finance, ko: 기획재정부}
printed.fund of one year's outgo in 2093: {en: Fund of one year's outgo in 2093, ko: "2093년 적립배율 1배"}
printed.KDI 2016: {en: KDI (2016), ko: KDI(2016)}
printed.KIHASA 1999: {en: KIHASA (1999), ko: 한국보건사회연구원(1999)}
printed.Kim and Song 2009: {en: Kim and Song (2009), ko: 김주유·송성주(2009)}
printed.Lee 2020: {en: Lee (2020), ko: 이경아(2020)}
printed.before the reform: {en: Before the reform, ko: 개혁 전}
printed.after the reform: {en: After the reform, ko: 개혁 후}
printed.M 60-69: {en: Men aged 60-69, ko: 남성 60~69세}
printed.F 60-69: {en: Women aged 60-69, ko: 여성 60~69세}
printed.20 years or more: {en: 20 years' service or more, ko: 가입기간 20년 이상}
printed.female_members: {en: Women members, ko: 여성 가입자}
printed.joining: {en: Voluntary members under 60, ko: 임의가입자}
printed.continuing: {en: Voluntary members over 60, ko: 임의계속가입자}
printed.income_workplace: {en: Workplace contributions, ko: 사업장가입자 보험료}
printed.income_voluntary: {en: Voluntary and back payments, ko: 임의·임의계속·추납·반납 보험료}
printed.Statistics Korea 2023: {en: Statistics Korea (2023), ko: 통계청(2023)}
printed.Official projections of 2025: {en: official projections of 2025, ko: "2025년 공식 전망"}
printed.probability: {en: Probability, ko: 확률}
printed.interest: {en: Interest, ko: 이자율}
printed.a_value: {en: A value, ko: A값}
printed.low: {en: Low income, ko: 저소득}
printed.high: {en: High income, ko: 고소득}
printed.pension: {en: Pension, ko: 연금}
printed.new_pension: {en: New pension, ko: 신규 연금액}
printed.service: {en: Service, ko: <service>}
printed.sex: {en: Sex, ko: 성별}
printed.M: {en: men, ko: 남자}
printed.F: {en: women, ko: 여자}
printed.job: {en: Job, ko: 직군}
printed.staff: {en: Staff, ko: 직원}
printed.age: {en: Age, ko: 연령}
printed.wait: {en: Wait, ko: 대기기간}
printed.cpi: {en: Inflation, ko: 물가상승률}
printed.fund ratio 2: {en: Fund ratio of 2, ko: 적립배율 2배}
printed.fund ratio 5: {en: Fund ratio of 5, ko: 적립배율 5배}
printed.no deficit: {en: No deficit, ko: 수지적자 미발생}
printed.steady ratio: {en: Steady fund ratio, ko: 일정한 적립배율 유지}
printed.Out of sample: {en: Out-of-sample test, ko: 표본 외 검증}
