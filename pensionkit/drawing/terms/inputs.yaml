# The inputs that only the report's annex and users' scenarios name. The form is that of parameters.yaml.

# The law of the occupational schemes
parameter.law.old_formula.pay_ratio: {en: Monthly pay over standard monthly income, ko: 기준소득월액 대비 보수월액, format: percent}
parameter.law.old_formula.pay_date: {en: "Old formula: the date of the pay", ko: 종전 산식의 보수 기준 시점}
parameter.law.transition_factor.new_entrants: {en: "Transition factor, by service", ko: 이행률(재직기간별), format: percent}
parameter.law.transition_factor.uplift: {en: "Transition factor: rise for each year of earlier service", ko: 종전 재직기간 1년당 이행률 상승률, format: percent}
parameter.law.transition_factor.uplift_years: {en: "Transition factor: most earlier years that raise it", ko: 이행률에 반영하는 종전 재직기간의 상한, format: years}
parameter.law.transition_factor.long_service: {en: "Transition factor: service beyond which years count less", ko: 이행률을 낮추기 시작하는 재직기간, format: years}
parameter.law.transition_factor.long_service_factor: {en: "Transition factor: what such a year counts", ko: 장기 재직기간의 이행률 반영 비율, format: percent}
parameter.law.transition_factor.longest_service: {en: "Transition factor: longest service", ko: 이행률을 적용하는 최장 재직기간, format: years}
parameter.law.redistribution.from_year: {en: "Redistribution: first year", ko: 소득재분배 시행연도, format: year}
parameter.law.redistribution.longest_service: {en: "Redistribution: longest service", ko: 소득재분배를 적용하는 최장 재직기간, format: years}
parameter.law.redistribution.factor: {en: "Redistribution factor, by income over the average", ko: 소득재분배 적용비율(평균 대비 소득별), format: percent}
parameter.law.redistribution.averaging_years: {en: "Redistribution: years in the average income", ko: 소득재분배의 전체 평균소득 산정기간, format: years}
parameter.law.redistribution.ceiling_rate: {en: "Redistribution: highest resulting accrual rate", ko: 소득재분배 후 지급률 상한, format: percent}
parameter.law.lump_sum.threshold: {en: "Lump sum: service from which the scale rises", ko: 일시금 가산이 시작되는 재직기간, format: years}
parameter.law.lump_sum.old.short_service: {en: "Lump sum, old formula: months of pay a year, short service", ko: 종전 일시금의 1년당 지급 월수(단기 재직)}
parameter.law.lump_sum.old.base: {en: "Lump sum, old formula: months of pay a year", ko: 종전 일시금의 1년당 지급 월수}
parameter.law.lump_sum.old.step: {en: "Lump sum, old formula: months added for each further year", ko: 종전 일시금의 초과 1년당 가산 월수}
parameter.law.lump_sum.new.short_service: {en: "Lump sum: months of income a year, short service", ko: 일시금의 1년당 지급 월수(단기 재직)}
parameter.law.lump_sum.new.base: {en: "Lump sum: months of income a year", ko: 일시금의 1년당 지급 월수}
parameter.law.lump_sum.new.step: {en: "Lump sum: months added for each further year", ko: 일시금의 초과 1년당 가산 월수}
parameter.law.lump_sum.at_least_contributions: {en: "Lump sum: at least the <own_contributions>", ko: <own_contributions>을(를) 일시금의 하한으로 적용}
parameter.law.allowance.old: {en: "Retirement allowance, old formula: share of monthly pay a year", ko: 종전 퇴직수당 지급비율(재직기간별), format: percent}
parameter.law.allowance.new: {en: "Retirement allowance: share of monthly income a year", ko: 퇴직수당 지급비율(재직기간별), format: percent}
parameter.law.allowance.longest_service: {en: "Retirement allowance: longest service", ko: 퇴직수당의 재직기간 상한, format: years}
parameter.law.supplements: {en: Survivors' supplements, ko: 유족연금 부가금}
parameter.law.supplements.in_service: {en: "Supplement on a death in service, over the lump sum", ko: 유족연금부가금(일시금 대비), format: percent}
parameter.law.supplements.after_retirement: {en: "Supplement on a death soon after retiring, over the lump sum", ko: 유족연금특별부가금(일시금 대비), format: percent}
parameter.law.supplements.years: {en: Years in which that supplement is paid, ko: 유족연금특별부가금 적용 기간, format: years}

# Indexation
parameter.law.indexation.lag: {en: "Indexation: lag", ko: 연금액 조정의 시차, format: years}
parameter.law.indexation.cut_off_year: {en: Last year of the <earlier_leavers>, ko: <earlier_leavers> 기준연도, format: year}
parameter.law.indexation.rule.duration: {en: "Adjustment rule: duration", ko: 자동조정장치 적용 기간, format: years}
parameter.law.indexation.rule.applies_to: {en: "Adjustment rule: who it covers", ko: 자동조정장치 적용 대상}
parameter.law.indexation.rule.price_weight: {en: "Adjustment rule: share of inflation", ko: 자동조정장치의 물가 반영률, format: percent}
parameter.law.indexation.rule.wage_weight: {en: "Adjustment rule: share of wage growth", ko: 자동조정장치의 임금 반영률, format: percent}
parameter.law.indexation.rule.flat_addition: {en: Flat addition to the monthly pension, ko: 연금월액 정액 가산액, format: won}
parameter.law.indexation.rule.sustainability.look_back: {en: Years between reviews of the dependency ratio, ko: 제도부양비 점검 주기, format: years}
parameter.law.indexation.rule.sustainability.review_year: {en: Year of a review, ko: 제도부양비 점검 연도, format: year}
parameter.law.indexation.rule.sustainability.ratio_growth: {en: Given growth of the dependency ratio, ko: 제도부양비 증가율 가정, format: percent}
parameter.law.indexation.rule.sustainability.symmetric: {en: A falling dependency ratio adds to the rise, ko: 제도부양비 하락 시 인상률 가산}
parameter.law.indexation.rule.demography.contributor_weight: {en: Weight on the fall in contributors, ko: 납부자 감소율 반영 계수}
parameter.law.indexation.rule.demography.longevity_weight: {en: Weight on the growth of life expectancy, ko: 기대여명 증가율 반영 계수}
parameter.law.indexation.rule.demography.longevity_age: {en: Age at which life expectancy is measured, ko: 기대여명 기준 연령, format: age}
parameter.law.indexation.rule.demography.averaging_years: {en: Years over which those changes are averaged, ko: 인구 변화율의 평균 기간, format: years}
parameter.law.indexation.rule.sizes.spread: {en: Spread of pensions' sizes, ko: 연금액 분포의 로그 표준편차}
parameter.law.indexation.rule.sizes.protected_below: {en: Monthly pension below which the rule does not apply, ko: 자동조정장치를 적용하지 않는 연금월액, format: won}
parameter.law.indexation.rule.sizes.banding: {en: How the bands apply, ko: 연금액 구간 적용 방식}
"parameter.law.indexation.rule.sizes.tiers.*.above": {en: "Band {}: lower edge of the monthly pension", ko: "구간 {}의 연금월액 하한", format: won}
"parameter.law.indexation.rule.sizes.tiers.*.share": {en: "Band {}: share of the rise paid", ko: "구간 {}의 인상률 반영 비율", format: percent}

# The law of the National Pension
parameter.law.first_year: {en: The scheme's first year, ko: 제도 시행연도, format: year}
parameter.law.averaging_years: {en: Years averaged in the A value, ko: A값 산정기간, format: years}
parameter.law.basic_service: {en: Least service counted in the basic pension, ko: 기본연금액의 기준 가입기간, format: years}
parameter.law.deferred: {en: Deferred claims, ko: 연기연금}
parameter.law.concurrent_share: {en: Share of a survivor's pension paid beside one's own, ko: 유족연금 중복지급률, format: percent}
parameter.law.disability_share: {en: "Disability pension over the basic pension, from grade 1", ko: 장애연금 지급률(1급부터), format: percent}
parameter.law.credits.child_income: {en: "Income credited for a child, over the A value", ko: 출산크레딧 인정소득(A값 대비), format: percent}
parameter.law.credits.military_income: {en: "Income credited for military service, over the A value", ko: 군복무크레딧 인정소득(A값 대비), format: percent}
parameter.law.amounts.year: {en: Year of the statutory amounts, ko: 법정 금액의 기준연도, format: year}
parameter.law.amounts.spouse_supplement: {en: "Supplement for a spouse, yearly", ko: 배우자 부양가족연금액(연액), format: won}

# Economy, mortality and debt
parameter.economy.real: {en: Rates stated net of inflation, ko: 실질 기준으로 정한 가정}
parameter.economy.flow_timing: {en: Part of the year for which the year's flows earn interest, ko: 당해 연도 수지에 이자가 붙는 기간, format: years}
parameter.mortality.table: {en: Life table, ko: 생명표}
parameter.mortality.lag: {en: Lag of the life table, ko: 생명표 적용 시차, format: years}
parameter.mortality.trend_from: {en: Year from which the model's trend is taken, ko: 사망률 개선 추세의 기준연도, format: year}
parameter.mortality.closing_age: {en: Closing age of the life table, ko: 생명표의 최종 연령, format: age}
parameter.debt.method: {en: Method of valuing the debt, ko: 연금부채 평가 방법}
parameter.debt.open_years: {en: Years in the open-system debt, ko: 개방집단 기준 부채의 평가 기간, format: years}

# Members and pensioners of the occupational schemes
parameter.members.entrants: {en: File of recruits, ko: 신규 임용자 자료}
parameter.members.past_hires: {en: "Past recruits a year, before scaling", ko: 과거 연간 임용 인원(총수 조정 전), format: count}
parameter.members.entry_age_spread: {en: Standard deviation of entry ages, ko: 임용연령의 표준편차, format: years}
parameter.members.oldest_entrant: {en: Oldest age at appointment, ko: 최고 임용연령, format: age}
parameter.members.last_age: {en: Oldest age in service, ko: 최고 재직연령, format: age}
"parameter.members.groups.*.entrants": {en: "Weight among recruits: {}", ko: "{} 신규 임용 가중치"}
"parameter.members.groups.*.women": {en: "Women among recruits: {}", ko: "{} 신규 임용자의 여성 비율", format: percent}
"parameter.members.groups.*.pay": {en: "Relative pay: {}", ko: "{} 상대 보수", format: times}
"parameter.members.groups.*.retirement": {en: "Retirement rate: {}", ko: "{} 정년퇴직률", format: percent}
"parameter.members.groups.*.ageing_exits": {en: "Voluntary retirement rate at the reference age: {}", ko: "{} 기준 연령의 명예퇴직률", format: percent}
"parameter.members.groups.*.new_member_exits": {en: "Extra exit rate in the first year: {}", ko: "{} 임용 첫해의 추가 퇴직률", format: percent}
"parameter.members.groups.*.state_share": {en: "State's share of the employers' contributions: {}", ko: "{} 국가부담금 비율(본인 외 부담분 중)", format: percent}
parameter.exits.table: {en: Table of exit rates, ko: 퇴직률표}
parameter.exits.new_member_years: {en: Time in which new members' extra exits fade, ko: 임용 초기 추가 퇴직률의 감소 기간, format: years}
parameter.exits.ageing_age: {en: Reference age for voluntary retirement, ko: 명예퇴직률의 기준 연령, format: age}
parameter.exits.ageing_slope: {en: Rise of voluntary retirement with each year of age, ko: 연령 1세당 명예퇴직률 증가율, format: percent}
parameter.exits.short_service_years: {en: Service below which fewer retire voluntarily, ko: 명예퇴직이 드문 재직기간의 상한, format: years}
parameter.exits.short_service_factor: {en: "Voluntary retirement below that service, relatively", ko: 단기 재직자의 상대 명예퇴직률, format: percent}
parameter.pay.slope: {en: "Pay scale: rise in the first year", ko: 재직 첫해의 승급률, format: percent}
parameter.pay.final_slope: {en: "Pay scale: rise in its last year", ko: 마지막 승급 연도의 승급률, format: percent}
parameter.pay.flat_after: {en: "Pay scale: service from which it is flat", ko: 승급이 끝나는 재직기간, format: years}
parameter.elections.years_kept: {en: Service kept as a pension on commuting, ko: 공제일시금 선택 시 연금으로 받는 재직기간, format: years}
parameter.elections.linking_completion: {en: Share of linked members who qualify, ko: 연계 신청자의 수급권 취득률, format: percent}
parameter.elections.survivor_pension: {en: Survivors who take a pension after a death in service, ko: 재직 중 사망 시 유족연금 선택률, format: percent}
parameter.elections.spouse_age_gap: {en: Years by which husbands are older, ko: 부부의 연령 차이, format: years}
parameter.pensioners.survivors_census: {en: File of survivors, ko: 유족연금 수급자 자료}
parameter.pensioners.deferred_census: {en: File of deferred members, ko: 수급 대기자 자료}
"parameter.pensioners.*.women": {en: "{}: women", ko: "{}의 여성 비율", format: percent}
"parameter.pensioners.*.ages": {en: "{}: relative numbers by age", ko: "{}의 연령별 상대 인원"}
"parameter.pensioners.*.age_slope": {en: "{}: rise of the pension with each year of age", ko: "{}의 연령 1세당 연금액 증가율", format: percent}
"parameter.pensioners.*.start_age": {en: "{}: <start_age>", ko: "{}의 <start_age>", format: age}
"parameter.pensioners.*.prevalence": {en: "{}: relative share of residents, by age", ko: "{}의 연령별 상대 수급률"}
"parameter.pensioners.*.size": {en: "{}: relative pension, by age", ko: "{}의 연령별 상대 연금액"}
parameter.finance.other_contributions: {en: "Back payments and repayments, over the <own_contributions>", ko: 소급 납부액·반납금(<own_contributions> 대비), format: percent}
parameter.finance.allowance_state_share: {en: State's share of the retirement allowance, ko: 퇴직수당의 국가 부담 비율, format: percent}
parameter.conventions.pensions_paid_on: {en: Pensioners on whom a year's pensions are paid, ko: 연금 지급 인원의 기준}
parameter.conventions.death_rate_at: {en: Age at which the death rate is read, ko: 사망률 적용 연령}
parameter.conventions.exits_include_deaths: {en: Exit rates include deaths in service, ko: 퇴직률에 재직 중 사망 포함}
parameter.conventions.start_age_retested: {en: <start_age> tested anew each year of waiting, ko: 대기 중 <start_age>을(를) 해마다 다시 적용}
parameter.conventions.deferred_leave_survivors: {en: A death while waiting leaves a survivor's pension, ko: 대기 중 사망 시 유족연금 지급}

# The population, members and pensioners of the National Pension
parameter.population.childbearing_age: {en: Mothers' mean age, ko: 평균 출산연령, format: age}
parameter.population.childbearing_spread: {en: Standard deviation of mothers' ages, ko: 출산연령의 표준편차, format: years}
parameter.population.sex_ratio: {en: Boys born for each girl, ko: 여아 1명당 남아 출생 수}
parameter.population.migration_age: {en: Migrants' mean age, ko: 국제이동자의 평균 연령, format: age}
parameter.population.migration_spread: {en: Standard deviation of migrants' ages, ko: 국제이동자 연령의 표준편차, format: years}
parameter.membership.profile: {en: "Relative participation, by age", ko: 연령별 상대 경제활동참가율}
parameter.membership.women_share: {en: Women among members, ko: 가입자의 여성 비율, format: percent}
parameter.membership.past_density: {en: Factor on past service, ko: 과거 가입기간 보정 계수}
parameter.membership.persistence: {en: Correlation between one person's years of contribution, ko: 개인별 보험료 납부의 연도 간 상관계수}
"parameter.membership.groups.*": {en: "Class of members: {}", ko: "가입 종별: {}"}
"parameter.membership.groups.*.regional": {en: "Pays the regional rate: {}", ko: "{}에 지역가입자 보험료율 적용"}
parameter.earnings.level: {en: "Income level, over the A value", ko: 소득 수준(A값 대비), format: times}
parameter.earnings.profile: {en: "Relative income, by age", ko: 연령별 상대 소득}
parameter.earnings.spread: {en: Standard deviation of log income, ko: 소득의 로그 표준편차}
parameter.claims.dependent_spouse: {en: Pensioners with a dependent spouse, ko: 배우자 부양가족연금 수급 비율, format: percent}
parameter.claims.short_career_income: {en: Relative income of those who never qualify, ko: 최소 가입기간 미달자의 상대 소득, format: percent}
parameter.claims.refund_margin: {en: "Interest on refunds, above inflation", ko: 반환일시금의 실질이자율, format: percent}
parameter.disability.profile: {en: "Relative incidence of disability, by age", ko: 연령별 상대 장애 발생률}
parameter.disability.grades: {en: Shares of disability grades 1 and 2, ko: 장애 1급과 2급의 비중, format: percent}
parameter.survivors.age_gap: {en: Years by which husbands are older, ko: 부부의 연령 차이, format: years}
parameter.survivors.married: {en: Share who leave an eligible spouse, ko: 사망자의 유배우율, format: percent}
parameter.survivors.own_pension: {en: Survivors who keep a pension of their own, ko: 본인 연금을 선택하는 유족의 비율, format: percent}
parameter.credited.first_births: {en: First children among births, ko: 출생아 중 첫째의 비중, format: percent}
parameter.credited.second_births: {en: Second children among births, ko: 출생아 중 둘째의 비중, format: percent}
parameter.credited.military_share: {en: Men who do military service, ko: 남자의 군 복무 비율, format: percent}
parameter.credited.military_age: {en: Age at which military service is credited, ko: 군복무크레딧 인정 연령, format: age}
parameter.administration.of_contributions: {en: "Running costs, over contributions", ko: 보험료 수입 대비 관리운영비, format: percent}
parameter.prost.whole_years: {en: Pensions are paid for whole years, ko: 연금을 1년 단위로 지급}
parameter.prost.accrual_at_claim: {en: All service earns the rate of the year of the claim, ko: 수급 연도의 소득대체율을 전 가입기간에 적용}
parameter.prost.proration_age: {en: Age from which the prorated debt counts service, ko: 기간비례 부채의 기산 연령, format: age}
parameter.prost.separate_funds: {en: Share of the opening fund, ko: 기초 적립기금의 배분 비율, format: percent}
parameter.prost.survivor_stock.rate: {en: "Survivors, over the population", ko: 인구 대비 유족연금 수급자, format: percent}
parameter.prost.survivor_stock.replacement: {en: "Survivor's pension, over the average income", ko: 평균소득 대비 유족연금액, format: percent}
parameter.prost.stated_pensions.women_share: {en: Women among new pensioners, ko: 신규 수급자의 여성 비율, format: percent}
parameter.prost.stated_pensions.phase_in: {en: Factor on new pensions while the scheme matures, ko: 제도 성숙기의 신규 연금액 조정 비율, format: percent}
parameter.prost.stated_pensions.statutory_rate: {en: Replacement rate behind the stated pensions, ko: 신규 연금액이 전제한 소득대체율, format: percent}
"parameter.prost.stated_pensions.groups.*.pensioner_rate": {en: "Pensioners over residents, by year of birth: {}", ko: "{} 출생연도별 수급률", format: percent}
"parameter.prost.stated_pensions.groups.*.replacement": {en: "New pension over the average income: {}", ko: "{} 평균소득 대비 신규 연금액", format: percent}

# The model scheme
parameter.model.entry_age.low: {en: Youngest entry age, ko: 최저 임용연령, format: age}
parameter.model.entry_age.high: {en: Oldest entry age, ko: 최고 임용연령, format: age}
parameter.model.entry_age.rounding: {en: Rounding of entry ages, ko: 임용연령의 끝수 처리}
parameter.model.starting_pay.low: {en: "Lowest starting pay, monthly", ko: 초임 월액 최솟값, format: won}
parameter.model.starting_pay.high: {en: "Highest starting pay, monthly", ko: 초임 월액 최댓값, format: won}
parameter.model.starting_pay.growth: {en: Yearly rise of starting pay, ko: 초임의 연간 상승률, format: percent}
parameter.model.gompertz.b: {en: "Gompertz law: force of mortality at birth", ko: 곰페르츠 법칙의 출생 시 사력}
parameter.model.gompertz.c: {en: "Gompertz law: growth factor for a year of age", ko: 곰페르츠 법칙의 연령 1세당 사력 배수}
parameter.model.run_in_years: {en: Years in which the scheme matures, ko: 제도 성숙 기간, format: years}
parameter.model.conventions.extra_contribution_months: {en: Months of contributions beyond the service cap, ko: 재직기간 상한 이후의 납부 개월 수}
parameter.model.conventions.lump_sum_choice_capped: {en: The service cap applies to the lump sum, ko: 일시금에 재직기간 상한 적용}
parameter.model.conventions.value_compounding: {en: Compounding in present values, ko: 현재가치의 복리 계산 방식}
parameter.model.conventions.fund_compounding: {en: Compounding of the fund, ko: 적립기금의 복리 계산 방식}
parameter.model.conventions.reserve_compounding: {en: Compounding of the reserve, ko: 준비금의 복리 계산 방식}

# The settings of the analyses
parameter.careers.entry_age: {en: "Typical member: age at <entry>", ko: 대표 <member>의 <entry>연령, format: age}
parameter.careers.service: {en: "Typical member: <service>", ko: 대표 <member>의 <service>, format: years}
parameter.careers.sex: {en: "Typical member: sex", ko: 대표 <member>의 성별}
parameter.careers.spouse: {en: "Typical member: has a spouse", ko: 대표 <member>의 배우자 유무}
parameter.careers.spouse_age_gap: {en: "Typical member: years by which the husband is older", ko: 대표 <member> 부부의 연령 차이, format: years}
parameter.careers.income_groups.income: {en: "Income groups: pay as a multiple of the average", ko: 소득계층별 평균소득 대비 소득}
parameter.careers.income_groups.service: {en: "Income groups: <service>", ko: 소득계층별 <service>, format: years}
parameter.careers.income_groups.life_expectancy_gap: {en: "Income groups: life expectancy less the mean", ko: 소득계층별 기대여명과 평균의 차이, format: years}
parameter.careers.income_groups.age: {en: "Income groups: age of those life expectancies", ko: 소득계층별 기대여명의 기준 연령}
parameter.careers.income_groups.year: {en: "Income groups: year of those life expectancies", ko: 소득계층별 기대여명의 기준 연도, format: year}
parameter.careers.discounting: {en: Discounting of a career's payments, ko: 생애 납부액과 급여의 할인 기준}
parameter.careers.lifetime: {en: Length of a pension, ko: 수급 기간의 산정 방법}
parameter.careers.term: {en: Fixed term of a pension, ko: 확정 수급 기간, format: years}
parameter.careers.survivor_term: {en: Fixed term of a survivor's pension, ko: 유족연금의 확정 수급 기간, format: years}
parameter.careers.payments.frequency: {en: Frequency of payments, ko: 납부·지급 주기}
parameter.careers.payments.due: {en: Timing of payments, ko: 납부·지급 시점}
parameter.careers.payments.compounding: {en: Compounding within the year, ko: 연중 복리 계산 방식}
parameter.careers.history.inflation: {en: Past inflation, ko: 과거 물가상승률, format: percent}
parameter.careers.history.interest: {en: Past interest, ko: 과거 이자율, format: percent}
parameter.careers.history.wage_growth: {en: Past wage growth, ko: 과거 임금상승률, format: percent}
parameter.deferral.years: {en: Years by which a claim moves, ko: 수급 연기 기간, format: years}
parameter.deferral.increment: {en: How the yearly increase adds up, ko: 가산율의 누적 방식}
parameter.deferral.indexed: {en: The pension is indexed while deferred, ko: 연기기간 중 물가 연동}
parameter.deferral.lifetime: {en: Length of a deferred pension, ko: 연기 후 수급 기간의 산정 방법}
parameter.deferral.interest: {en: Discount rate for deferral, ko: 연기연금 분석의 할인율, format: percent}
parameter.deferral.term: {en: Term of the fixed-term increase, ko: 확정기간형 가산의 지급 기간, format: years}
parameter.deferral.selected_mortality: {en: Relative death rates of the long-lived, ko: 장수 예상자의 상대 사망률, format: percent}
parameter.deferral.shocks.mortality: {en: "Deferral: change tested in death rates", ko: 연기연금 분석의 사망률 변동폭, format: percent}
parameter.deferral.shocks.interest: {en: "Deferral: change tested in interest", ko: 연기연금 분석의 금리 변동폭, format: points}
parameter.deferral.shocks.inflation: {en: "Deferral: change tested in inflation", ko: 연기연금 분석의 물가상승률 변동폭, format: points}
parameter.deferral.members.count: {en: Waiting members, ko: 수급 대기자 수, format: count}
parameter.deferral.members.ages: {en: "Waiting members, by age", ko: 수급 대기자의 연령별 인원}
parameter.deferral.members.start_age: {en: "Waiting members: latest <start_age>", ko: 수급 대기자의 최고 <start_age>, format: age}
parameter.deferral.members.waits: {en: "Waiting members: wait, by the share who wait less", ko: 수급 대기자의 대기기간(누적 비율별), format: years}
parameter.deferral.members.jobs: {en: "Waiting members: share in each job", ko: 수급 대기자의 직군별 비중, format: percent}
parameter.deferral.members.mean_pension: {en: "Waiting members: mean monthly pension", ko: 수급 대기자의 평균 연금월액, format: won}
parameter.deferral.members.pension_spread: {en: "Waiting members: standard deviation of the log pension", ko: 수급 대기자 연금액의 로그 표준편차}
parameter.deferral.members.pension_age_slope: {en: "Waiting members: rise of the pension with each year of age", ko: 수급 대기자의 연령 1세당 연금액 증가율, format: percent}
parameter.risk.seed: {en: Seed of the random numbers, ko: 난수 초깃값, format: year}
parameter.risk.paths: {en: Paths of a full simulation, ko: 전체 모의실험의 경로 수, format: count}
parameter.risk.report_paths: {en: Paths simulated for this report, ko: 이 보고서의 모의실험 경로 수, format: count}
parameter.risk.confidence: {en: Confidence level, ko: 신뢰수준, format: percent}
"parameter.risk.economy.*.volatility": {en: "{}: standard deviation of the yearly shock", ko: "{} 연간 충격의 표준편차", format: points}
"parameter.risk.economy.*.persistence": {en: "{}: persistence of a shock", ko: "{} 충격의 지속성"}
"parameter.risk.economy.*.mean_error": {en: "{}: standard error of the long-run mean", ko: "{} 장기 평균의 표준오차", format: points}
parameter.risk.population.fertility.volatility: {en: "Fertility: standard deviation of the shock to the yearly change", ko: 합계출산율 연간 변화율 충격의 표준편차, format: percent}
parameter.risk.population.fertility.persistence: {en: "Fertility: persistence of the yearly change", ko: 합계출산율 연간 변화율의 지속성}
parameter.risk.population.migration.volatility: {en: "Net migration: standard deviation of the yearly shock", ko: 국제순이동 연간 충격의 표준편차, format: people}
parameter.risk.population.migration.persistence: {en: "Net migration: persistence of a shock", ko: 국제순이동 충격의 지속성}
parameter.risk.population.migration.mean_error: {en: "Net migration: standard error of the long-run mean", ko: 국제순이동 장기 평균의 표준오차, format: people}
parameter.risk.portfolio.risky_share: {en: Share of the fund in risky assets, ko: 기금의 위험자산 비중, format: percent}
parameter.risk.portfolio.reference_share: {en: Share of risky assets behind the assumed return, ko: 수익률 가정의 전제가 되는 위험자산 비중, format: percent}
parameter.risk.portfolio.premium: {en: Return of risky assets over the rest, ko: 위험자산의 초과수익률, format: points}
parameter.risk.economy.correlation.inflation_wage_growth: {en: Correlation of inflation and real wage growth, ko: 물가상승률과 실질임금상승률의 상관계수}
parameter.risk.economy.correlation.inflation_fund_return: {en: Correlation of inflation and the real return, ko: 물가상승률과 실질수익률의 상관계수}
parameter.risk.economy.correlation.wage_growth_fund_return: {en: Correlation of real wage growth and the real return, ko: 실질임금상승률과 실질수익률의 상관계수}
parameter.risk.mortality.volatility: {en: "Mortality index: standard deviation of the yearly step", ko: 사망률 지수 연간 변동의 표준편차}
parameter.risk.mortality.drift_error: {en: "Mortality index: standard error of the trend", ko: 사망률 지수 추세의 표준오차}
parameter.risk.mortality.sensitivity: {en: Response of death rates to the mortality index, ko: 사망률 지수에 대한 연령별 민감도}
parameter.experience.mortality: {en: Study of pensioners' deaths, ko: 수급자 사망 경험 자료}
parameter.experience.exits: {en: Study of exits, ko: 퇴직 경험 자료}
parameter.experience.entrants: {en: Study of recruits, ko: 신규 임용 경험 자료}
parameter.experience.mortality.counts: {en: Records of pensioners' deaths, ko: 수급자 사망 실적 자료}
parameter.experience.exits.counts: {en: Records of exits, ko: 퇴직 실적 자료}
parameter.experience.entrants.counts: {en: Records of recruits, ko: 신규 임용 실적 자료}
"parameter.experience.*.snapshots": {en: Records of successive years, ko: 연도별 명부 자료}
"parameter.experience.*.years": {en: First and last years of the records used, ko: 경험 분석의 첫해와 마지막 해, format: year}
"parameter.experience.*.bandwidth": {en: Bandwidth of the smoothing, ko: 평활모수}
parameter.experience.exits.spike_ages: {en: Ages that smoothing does not cross, ko: 평활에서 구분하는 연령, format: age}
parameter.experience.exits.spike_service: {en: Service that smoothing does not cross, ko: 평활에서 구분하는 재직기간, format: years}

# Structural reform
parameter.personal_accounts.share: {en: Share of <contributions> paid into personal accounts, ko: <contributions> 중 개인계정 납입 비율, format: percent}
parameter.personal_accounts.covers: {en: Who has a personal account, ko: 개인계정 적용 대상}
parameter.personal_accounts.interest: {en: What personal accounts earn, ko: 개인계정 적용 이자율}
parameter.integration.from_year: {en: First year in which recruits join the National Pension, ko: 신규 임용자의 국민연금 가입 시작 연도, format: year}
parameter.integration.closing: {en: Valuations of the schemes that close, ko: 신규 가입을 중단하는 직역연금의 재정추계}
parameter.integration.receiving: {en: Valuation of the scheme that they join, ko: 신규 임용자가 가입할 제도의 재정추계}
choice.all_members: {en: all <members>, ko: 전체 <members>}
choice.new_entrants: {en: <entrants>, ko: <entrants>}
choice.payroll_growth: {en: growth of the <payroll>, ko: <payroll> 증가율}

# The choices that an input can take
choice.arrears: {en: at the end of each period, ko: 기말}
choice.advance: {en: at the start of each period, ko: 기초}
choice.average: {en: the year's mean number, ko: 연평균 인원}
choice.closing: {en: the number at the year's end, ko: 연말 인원}
choice.down: {en: rounded down, ko: 버림}
choice.nearest: {en: to the nearest, ko: 반올림}
choice.effective: {en: effective yearly rate, ko: 연 실효이율}
choice.nominal: {en: a twelfth of the rate each month, ko: 명목이율의 월 복리}
choice.everyone: {en: all pensioners, ko: 전체 수급자}
choice.earlier_leavers: {en: <earlier_leavers>, ko: <earlier_leavers>}
choice.interest: {en: interest, ko: 이자율}
choice.wages: {en: wage growth, ko: 임금상승률}
choice.life_table: {en: life table, ko: 생명표}
choice.life_expectancy: {en: life expectancy at the claim, ko: 수급 시점의 기대여명}
choice.expectancy_today: {en: life expectancy at today's age, ko: 현재 연령의 기대여명}
choice.fixed: {en: fixed term, ko: 확정 기간}
choice.mid_year: {en: mid-year age, ko: 연앙 연령}
choice.closing_age: {en: age at the year's end, ko: 연말 연령}
choice.monthly: {en: monthly, ko: 매월}
choice.yearly: {en: yearly, ko: 매년}
choice.reform: {en: the end of the old formula, ko: 종전 산식 종료 시}
choice.leaving: {en: leaving, ko: 퇴직 시}
choice.simple: {en: simple, ko: 단리}
choice.compound: {en: compound, ko: 복리}
choice.slices: {en: each slice at its own rate, ko: 구간별 적용}
choice.whole: {en: all at the top slice's rate, ko: 전액 적용}
choice.gdp_growth: {en: GDP growth, ko: 경제성장률}
parameter.state.amount: {en: "State transfer, in constant prices", ko: 국고 지원액(불변가격), format: money}
parameter.state.gdp_share: {en: State transfer to GDP, ko: GDP 대비 국고 지원, format: percent}
parameter.state.payroll_share: {en: State transfer to <payroll>, ko: <payroll> 대비 국고 지원, format: percent}
parameter.state.outgo_share: {en: State transfer to outgo, ko: 지출 대비 국고 지원, format: percent}
parameter.state.running_costs: {en: "The state's share of running costs", ko: 관리운영비의 국고 부담률, format: percent}
parameter.state.child_credits: {en: "The state's share of childbirth credits", ko: 출산크레딧의 국고 부담률, format: percent}
parameter.state.military_credits: {en: "The state's share of military credits", ko: 군복무크레딧의 국고 부담률, format: percent}
parameter.state.credits_paid: {en: When the state pays for credits, ko: 크레딧의 국고 부담 시점}
when_drawn: {en: When the pension is drawn, ko: 연금 수급 시점}
when_earned: {en: When the credit is earned, ko: 사유 발생 시점}
parameter.law.rate_rise.from_year: {en: "Rates by birth cohort: first year", ko: 세대별 차등 인상 시행연도, format: year}
parameter.law.rate_rise.pace: {en: Largest yearly rise of the contribution rate, ko: 보험료율의 연간 인상 폭, format: points}
parameter.law.average_income_weight: {en: Weight on the A value, ko: A값 가중치}
parameter.law.indexation.rule.trigger: {en: "Adjustment rule: trigger", ko: 자동조정장치 발동 요건}
parameter.law.indexation.rule.lead: {en: "Adjustment rule: years before the trigger", ko: 자동조정장치의 선행 발동 기간, format: years}
deficit: {en: Deficit, ko: 수지적자}
