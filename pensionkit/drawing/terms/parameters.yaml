# Parameters by dotted path. An engine's own label wins; `*` matches one word, which fills the label's {}.
parameter.law.contribution_rate: {en: Member's contribution rate, ko: <own_rate>, format: percent}
national.law.contribution_rate: {en: Contribution rate, ko: 보험료율, format: percent}
parameter.law.employer_match: {en: "Employer's rate, as a share of the member's", ko: <employer> 부담 비율(본인 부담 대비), format: percent}
parameter.law.member_share: {en: Employee's part of the contribution, ko: 보험료 중 근로자 부담 비율, format: percent}
parameter.law.final_years: {en: Last years of income that limit the pension, ko: 연금액 상한에 쓰는 최종 소득 기간, format: years}
parameter.law.income_cap: {en: Income cap over the average, ko: 소득상한(전체 평균 대비), format: times}
parameter.law.service_cap: {en: Service cap before any extension, ko: 재직기간 상한(연장 전), format: years}
parameter.law.cap_extension.from_year: {en: "Longer cap: first year", ko: 상한 연장 시행연도, format: year}
parameter.law.cap_extension.years: {en: "Extended cap, by service when it began", ko: 연장된 상한(시행 당시 재직기간별), format: years}
parameter.law.vesting_years: {en: Service needed for a pension, ko: 연금수급 최소 재직기간, format: years}
parameter.law.start_age: {en: <start_age>, ko: <start_age>, format: age}
parameter.law.survivor_rate: {en: Survivor's share, ko: 유족연금 지급률, format: percent}
"parameter.law.start_age.*": {en: "<start_age>, hired {}", ko: "<start_age>({} 임용)", format: age}
parameter.law.early.years: {en: Earliest claim before the start age, ko: 조기수급 최대 기간, format: years}
parameter.law.early.reduction: {en: Cut for each year early, ko: 조기수급 연간 감액률, format: percent}
parameter.law.early.on_death: {en: Survivor's pension rests on the early pension, ko: 개시연령 전 사망 시 조기퇴직연금 기준 적용}
parameter.law.start_by_service: {en: Start on leaving after long service, ko: 장기재직자의 퇴직 즉시 개시 특례}
parameter.law.start_by_service.cohort: {en: "Start on leaving: first year of hiring", ko: "즉시 개시 특례의 첫 임용연도", format: year}
parameter.law.start_by_service.highest_age: {en: "Start on leaving: highest age waived", ko: "즉시 개시 특례가 적용되는 최고 개시연령", format: age}
parameter.law.start_by_service.hired_before: {en: "Start on leaving: hired before", ko: "즉시 개시 특례가 끝나는 임용연도", format: year}
parameter.law.start_by_service.from_year: {en: "Start on leaving: first year", ko: "즉시 개시 특례 시행연도", format: year}
parameter.law.start_by_service.years: {en: "Start on leaving: service needed", ko: "즉시 개시 특례의 기준 재직기간", format: years}
parameter.law.child_age: {en: Age at which a child's pension ends, ko: 자녀의 유족연금 종료연령, format: age}
parameter.law.lump_sum.interest: {en: Interest on refunded contributions, ko: 일시금 하한의 <own_contributions> 이자율, format: percent}
parameter.law.lump_sum.income_cap: {en: Income cap for lump sums, ko: 일시금·퇴직수당의 소득상한(전체 평균 대비), format: times}
parameter.law.old_formula.pay_ratio: {en: Monthly pay over standard income, ko: 기준소득월액 대비 보수월액, format: percent}
parameter.law.redistribution.ceiling_years: {en: Years that count towards the old formula's ceiling, ko: 종전 산식 상한에 반영하는 재직기간, format: years}
parameter.law.early.rate: {en: Cut for each year early, ko: 조기수급 연간 감액률, format: percent}
parameter.law.deferred.years: {en: Longest deferral, ko: 연기수급 최대 기간, format: years}
parameter.law.deferred.rate: {en: Increase for each year deferred, ko: 연기수급 연간 가산율, format: percent}
parameter.law.accrual_rate: {en: Accrual rate, ko: 연금지급률, format: percent}
parameter.law.old_formula.until: {en: First year of the new formula, ko: 현행 산식 적용 첫해, format: year}
parameter.law.old_formula.replacement: {en: "Old formula: pension over pay", ko: 종전 산식의 보수 대비 연금, format: percent}
parameter.law.old_formula.averaging_years: {en: "Old formula: years of pay averaged", ko: 종전 산식의 보수 평균기간, format: years}
parameter.law.redistribution: {en: Redistribution, ko: 소득재분배}
parameter.law.redistribution.accrual_rate: {en: Accrual rate that is redistributed, ko: 소득재분배 적용 지급률, format: percent}
"parameter.law.survivor_rate.*": {en: "Survivor's share, hired {}", ko: "유족연금 지급률({} 임용)", format: percent}
parameter.law.indexation.price_weight: {en: "Indexation: share of inflation", ko: 연금액 조정의 물가 반영률, format: percent}
parameter.law.indexation.wage_weight: {en: "Indexation: share of wage growth", ko: 연금액 조정의 임금 반영률, format: percent}
parameter.law.indexation.rule: {en: Adjustment rule, ko: 자동조정장치}
parameter.law.indexation.rule.start_year: {en: "Adjustment rule: first year", ko: 자동조정장치 시행연도, format: year}
parameter.law.indexation.rule.margin: {en: Margin on the yearly rise, ko: 연금액 인상률 가감폭, format: points}
parameter.law.indexation.rule.floor: {en: Least yearly rise, ko: 연금액 인상률 하한, format: percent}
parameter.law.indexation.rule.cap: {en: Greatest yearly rise, ko: 연금액 인상률 상한, format: percent}
parameter.law.indexation.rule.sustainability.alpha: {en: Weight on the dependency ratio's growth, ko: 부양비 증가율 반영 계수}
parameter.law.entry_age: {en: Youngest age of membership, ko: 가입 하한연령, format: age}
parameter.law.exit_age: {en: Age at which contributions stop, ko: 보험료 납부가 끝나는 연령, format: age}
parameter.law.regional_relief: {en: Regional members' relief, ko: 지역가입자 보험료율 경감폭, format: points}
parameter.law.replacement_rate: {en: Replacement rate for a full career, ko: 소득대체율, format: percent}
parameter.law.full_career: {en: Full career, ko: 소득대체율 기준 가입기간, format: years}
parameter.law.own_income_weight: {en: "Weight on own income (A value: 1)", ko: "본인 소득 가중치(A값: 1)"}
parameter.law.minimum_service: {en: Service needed for a pension, ko: 최소 가입기간, format: years}
parameter.law.amounts.average_income: {en: "A value, monthly", ko: A값(월액), format: won}
parameter.law.amounts.floor: {en: "Income floor, monthly", ko: 기준소득월액 하한, format: won}
parameter.law.amounts.ceiling: {en: "Income ceiling, monthly", ko: 기준소득월액 상한, format: won}
parameter.law.amounts.ceiling_factor: {en: Factor on the income ceiling, ko: 기준소득월액 상한 조정 배수, format: times}
parameter.law.amounts.earlier: {en: Past statutory amounts, ko: 과거 법정 금액}
parameter.law.amounts.earlier.average_income: {en: "Past A values, monthly", ko: 과거 A값(월액), format: won}
parameter.law.amounts.earlier.floor: {en: "Past income floors, monthly", ko: 과거 기준소득월액 하한, format: won}
parameter.law.amounts.earlier.ceiling: {en: "Past income ceilings, monthly", ko: 과거 기준소득월액 상한, format: won}
parameter.earnings.expected_rise: {en: Expected rise of pay in the first year, ko: 첫해 예상 임금상승률, format: percent}
parameter.law.survivor_share: {en: "Survivor's share, by service", ko: 유족연금 지급률(가입기간별), format: percent}
parameter.law.credits.first_child: {en: Credit for a first child, ko: 첫째 자녀 출산크레딧, format: years}
parameter.law.credits.second_child: {en: Credit for a second child, ko: 둘째 자녀 출산크레딧, format: years}
parameter.law.credits.later_child: {en: Credit for each later child, ko: 셋째 이상 자녀 출산크레딧, format: years}
parameter.law.credits.military: {en: Credit for military service, ko: 군복무크레딧, format: years}

parameter.economy.inflation: {en: Inflation, ko: 물가상승률, format: percent}
parameter.economy.wage_growth: {en: Wage growth, ko: 임금상승률, format: percent}
parameter.economy.discount_rate: {en: Discount rate, ko: 할인율, format: percent}
parameter.economy.fund_return: {en: Fund return, ko: 기금수익률, format: percent}
parameter.economy.gdp_growth: {en: GDP growth, ko: 경상성장률, format: percent}
parameter.economy.gdp: {en: GDP in the valuation year, ko: 기준연도 GDP, format: money}
parameter.economy.hold_gdp: {en: GDP held at the baseline's, ko: GDP를 기준선 값으로 고정}
parameter.fund.opening: {en: Fund at the valuation date, ko: 기준일 적립기금, format: money}
parameter.mortality.multiplier: {en: Death rates, ko: 사망률, format: percent}
parameter.mortality.ratio: {en: Death rates over the nation's, ko: 전 국민 대비 사망률, format: percent}
parameter.mortality.pensioner_ratio: {en: Factor on pensioners' death rates, ko: 수급자 사망률 보정, format: percent}
parameter.mortality.improvement: {en: Pace of mortality improvement, ko: 사망률 개선 속도, format: times}

parameter.members.count: {en: Head count at the valuation date, ko: 기준일 재직자 수, format: people}
parameter.members.head_count: {en: Head count, ko: 재직자 수, format: people}
parameter.pay.average: {en: Mean monthly income, ko: 평균 기준소득월액, format: won}
parameter.members.bought_in: {en: Service bought in, ko: 산입·합산 기간, format: years}
parameter.exits.death_ratio: {en: Deaths in service over the nation's rates, ko: 전 국민 대비 재직자 사망률, format: percent}
parameter.exits.multiplier: {en: Exit rates, ko: 퇴직률, format: percent}
parameter.exits.voluntary_factor: {en: Voluntary exit rates, ko: 자발적 퇴직률, format: percent}
"parameter.members.groups.*.entry_age": {en: "Entry age: {}", ko: "{} 임용연령", format: age}
"parameter.members.groups.*.service_limit": {en: "Must leave on reaching a length of service: {}", ko: "{} 근속정년 퇴직률", format: percent}
parameter.exits.retirement_delay: {en: Years by which retirement is later, ko: 정년 연장 기간, format: years}
parameter.exits.background: {en: Background exit rate, ko: 기본 퇴직률, format: percent}
parameter.elections.pension: {en: Pension election, ko: 퇴직연금 선택률, format: percent}
parameter.elections.commutation: {en: Commutation, ko: 공제일시금 선택률, format: percent}
parameter.elections.early: {en: Early claims, ko: 조기퇴직연금 선택률, format: percent}
parameter.elections.linking: {en: Linking to the National Pension, ko: 연계연금 선택률, format: percent}
parameter.elections.succession: {en: Survivors' succession, ko: 유족 승계율, format: percent}
parameter.elections.earnings_test: {en: Share paid after the earnings test, ko: 소득심사 후 지급 비율, format: percent}
parameter.finance.employer_base: {en: "Employer's pay base, as a share of members'", ko: <employer_contributions> 부과 기준(본인 기준 대비), format: percent}
parameter.finance.pay_budget: {en: Pay budget over payroll, ko: 보수총액 대비 보수예산, format: percent}
parameter.finance.administration: {en: Running costs over benefits, ko: 급여 대비 관리운영비, format: percent}

parameter.population.fertility: {en: Fertility, ko: 합계출산율}
parameter.population.migration: {en: Net migration, ko: 국제순이동, format: people}
parameter.membership.participation: {en: Participation, ko: 경제활동 참가 수준, format: percent}
parameter.membership.coverage: {en: Coverage, ko: 가입률, format: percent}
"parameter.membership.groups.*.share": {en: "Share of members: {}", ko: "{} 비중", format: percent}
"parameter.membership.groups.*.exemption": {en: "Exemption: {}", ko: "{} 납부예외율", format: percent}
"parameter.membership.groups.*.collection": {en: "Collection: {}", ko: "{} 징수율", format: percent}
"parameter.membership.groups.*.income_level": {en: "Income level: {}", ko: "{} 소득수준", format: percent}
parameter.claims.early_share: {en: Early claims, ko: 조기노령연금 선택률, format: percent}
parameter.claims.deferred_share: {en: Deferred claims, ko: 연기연금 선택률, format: percent}
parameter.claims.take_up: {en: Share of vested pensions drawn, ko: 수급권 대비 수급 비율, format: percent}
parameter.claims.never_claimed: {en: Pensions never claimed, ko: 노령연금 미청구율, format: percent}
parameter.claims.divided: {en: Pensions divided after divorce, ko: 분할연금 발생률, format: percent}
parameter.claims.working: {en: Pensioners who work, ko: 소득활동 수급자 비율, format: percent}
parameter.membership.refunded: {en: Past service since refunded, ko: 반환일시금으로 소멸한 과거 가입기간 비율, format: percent}
parameter.membership.top_up: {en: Shortfall in service that members make up, ko: 최소 가입기간 중 추가 납부로 채우는 범위, format: percent}
"parameter.membership.groups.*.back_payments": {en: "Years paid back for each year paid: {}", ko: "{} 납부 1년당 추납·반납 기간", format: years}
"parameter.membership.groups.*.voluntary.joining": {en: "Joining before the exit age: {}", ko: "{} 가입률(의무가입연령 이내)", format: percent}
"parameter.membership.groups.*.voluntary.continuing": {en: "Years paid after the exit age: {}", ko: "{} 납부기간(의무가입연령 이후)", format: years}
"parameter.membership.groups.*.voluntary.profile": {en: "Relative rate by age: {}", ko: "{} 연령별 상대 가입률"}
parameter.earnings.service_gradient: {en: Rise of income with a year of service, ko: 가입기간 1년당 소득 증가율, format: percent}
parameter.law.special_pension.born_by: {en: "Special pension: last year of birth", ko: 특례노령연금 대상 마지막 출생연도, format: year}
parameter.law.special_pension.minimum_service: {en: "Special pension: service needed", ko: 특례노령연금 최소 가입기간, format: years}
parameter.law.earnings_test.years: {en: "Earnings test: duration", ko: 소득활동에 따른 감액 기간, format: years}
parameter.law.earnings_test.band: {en: "Earnings test: width of a band, monthly", ko: 초과소득월액 구간의 폭, format: won}
parameter.law.earnings_test.rates: {en: "Earnings test: rate in each band", ko: 초과소득월액 구간별 감액률, format: percent}
parameter.law.earnings_test.exempt_below: {en: "Earnings test: exempt income above the A value, monthly", ko: 감액하지 않는 초과소득월액, format: won}
parameter.law.earnings_test.largest_share: {en: "Earnings test: largest cut", ko: 소득활동에 따른 감액 한도, format: percent}
parameter.disability.ending: {en: Disability pensions that end early, ko: 장애연금 추가 소멸률, format: percent}
parameter.disability.incidence: {en: Disability incidence, ko: 장애연금 발생률, format: percent}

parameter.model.posts: {en: Posts, ko: 정원, format: count}
parameter.model.retirement_age: {en: Retirement age, ko: 정년, format: age}
parameter.model.entry_age.mode: {en: Most likely entry age, ko: 임용연령 최빈값, format: age}
parameter.model.starting_pay.mode: {en: "Most likely starting pay, monthly", ko: 초임 월액 최빈값, format: won}
