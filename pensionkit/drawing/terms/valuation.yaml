# The summary, scheme, baseline, reform and sensitivity chapters.
(baseline): {en: Baseline, ko: 기준선}
(remainder): {en: Not in any measure, ko: 개별 조치 외 변경}
input: {en: Input, ko: 항목}
value: {en: Value, ko: 값}
tag: {en: Source, ko: 구분}
before: {en: Before, ko: 변경 전}
after: {en: After, ko: 변경 후}
before_reform: {en: Before the reform, ko: 개혁 전}
after_reform: {en: After the reform, ko: 개혁 후}
measure: {en: Measure, ko: 개혁 조치}
package: {en: Whole package, ko: 개혁 전체}
sum_of_measures: {en: Sum of the measures, ko: 개별 효과의 합}
interaction: {en: Interaction, ko: 상호작용}
share_of_change: {en: Share of the change, ko: 기여도, format: percent}
lower: {en: Input lower, ko: 가정 하향}
higher: {en: Input higher, ko: 가정 상향}

# People
retired: {en: Retired, ko: 퇴직연금 수급자, format: thousand}
survivors: {en: Survivors, ko: 유족연금 수급자, format: thousand}
deferred: {en: Deferred pensioners, ko: 수급 대기자, format: thousand}
hires: {en: Recruits, ko: 신규 임용자, format: thousand}
leavers: {en: Leavers, ko: 퇴직자, format: thousand}
contributors: {en: Contributors, ko: 보험료 납부자, format: thousand}
pensioners_old_age: {en: Old-age pensioners, ko: 노령연금 수급자, format: thousand}
pensioners_disability: {en: Disability pensioners, ko: <disability_pension> 수급자, format: thousand}
pensioners_survivors: {en: Survivors, ko: 유족연금 수급자, format: thousand}
head_count: {en: Number, ko: 인원, format: thousand}
women_share: {en: Women, ko: 여성 비율, format: "percent:0"}
mean_age: {en: Mean age, ko: 평균 연령, format: "age:1"}
mean_pension: {en: Mean monthly pension, ko: 평균 연금월액, format: "money:0"}
life_expectancy_M: {en: Men's life expectancy at 65, ko: "65세 남자 기대여명", format: years}
life_expectancy_F: {en: Women's life expectancy at 65, ko: "65세 여자 기대여명", format: years}

age_from: {en: Age, ko: 연령}
exit_rate: {en: Exit rate, ko: 퇴직률, format: percent}
death_rate: {en: Death rate, ko: 사망률, format: "percent:2"}
paying_share: {en: Contributors, ko: 납부자 비율, format: percent}
relative_pay: {en: <pay> (average = 1), ko: <pay> 지수(평균 = 1), format: ratio}
new_pension: {en: Mean monthly pension, ko: 평균 연금월액, format: money}
new_pension_to_pay: {en: Pension to average <pay>, ko: 평균소득 대비 연금, format: percent}
new_service: {en: Mean service, ko: 평균 <service>, format: years}
new_wait: {en: Mean wait, ko: 평균 대기기간, format: years}
aged_with_pension: {en: Aged 65 and over with a pension, ko: 65세 이상 수급률, format: percent}
members_workplace: {en: Workplace, ko: 사업장가입자, format: thousand}
members_regional: {en: Regional, ko: 지역가입자, format: thousand}
members_urban: {en: Urban, ko: 도시지역 가입자, format: thousand}
members_rural: {en: Rural, ko: 농어촌지역 가입자, format: thousand}

# Money. A funded scheme has no subsidy by law, so what its fund cannot pay is called a shortfall.
shortfall: {en: Shortfall, ko: 부족액, format: money}
cash_deficit: {en: Cash deficit, ko: <contributions> 수지적자, format: money}
retirement_pensions: {en: Retirement pensions, ko: 퇴직연금, format: money}
survivor_pensions: {en: Survivors' pensions, ko: 유족연금, format: money}
member_contributions: {en: <own_contributions>, ko: <own_contributions>, format: money}
state_contributions: {en: Government's contributions, ko: 정부 부담금, format: money}
employer_contributions: {en: School corporations' contributions, ko: 법인부담금, format: money}
other_contributions: {en: Back payments and other, ko: 소급 납부액 등, format: money}
benefits: {en: Benefits, ko: 급여지출, format: money}
new_retired: {en: New pensioners, ko: 신규 <pension> 수급자, format: "thousand:1"}
lump_sums: {en: Lump sums, ko: 일시금, format: money}
allowance: {en: Retirement allowance, ko: 퇴직수당, format: money}
outgo_old_age: {en: Old-age pensions, ko: 노령연금, format: money}
outgo_disability: {en: Disability pensions, ko: 장애연금, format: money}
outgo_survivors: {en: Survivors' pensions, ko: 유족연금, format: money}
outgo_refunds: {en: Refunds, ko: 반환일시금, format: money}
administration: {en: Running costs, ko: 관리운영비, format: money}

# Indicators
income_rate: {en: Income rate, ko: 수입률, format: percent}
cost_rate: {en: Cost rate, ko: 부과방식비용률, format: percent}
fund_ratio: {en: Closing fund to outgo, ko: 지출 대비 기말 기금, format: times}
reserve_ratio: {en: Fund ratio, ko: 적립배율, format: times}
balance_ratio: {en: Balance ratio, ko: 수지율, format: percent}
income_to_gdp: {en: Income to GDP, ko: GDP 대비 수입, format: "percent:2"}
outgo_to_gdp: {en: Outgo to GDP, ko: GDP 대비 지출, format: "percent:2"}
subsidy_to_gdp: {en: <subsidy> to GDP, ko: GDP 대비 <subsidy>, format: "percent:2"}
shortfall_to_gdp: {en: Shortfall to GDP, ko: GDP 대비 부족액, format: "percent:2"}
government_burden_to_gdp: {en: Government burden to GDP, ko: GDP 대비 총재정부담, format: "percent:2"}
total_income: {en: Total contributions, ko: 누적 <income>, format: money}
total_outgo: {en: Total outgo, ko: 누적 지출, format: money}
total_cash_deficit: {en: Total cash deficit, ko: 누적 <contributions> 수지적자, format: money}
total_subsidy: {en: Total <subsidy>, ko: 누적 <subsidy>, format: money}
total_shortfall: {en: Total shortfall, ko: 누적 부족액, format: money}
total_government_burden: {en: Total government burden, ko: 누적 총재정부담, format: money}
first_deficit: {en: First deficit, ko: 수지적자 연도, format: year}
depletion: {en: Fund runs out, ko: 기금 소진 연도, format: year}
fund_life: {en: Life of the fund, ko: 기금 존속기간, format: years}
final_fund: {en: Final fund, ko: 최종 연도 적립기금, format: money}

# The twelve benefits of an occupational scheme
awards_unvested_lump_sum: {en: "Lump sum, short service", ko: 퇴직일시금}
awards_linked_pension: {en: Linked pension, ko: 연계퇴직연금}
awards_pension_lump_sum: {en: Lump sum in place of a pension, ko: 퇴직연금일시금}
awards_full_normal_pension: {en: "Normal pension, in full", ko: 퇴직연금(전액)}
awards_commuted_normal_pension: {en: "Normal pension, partly commuted", ko: 퇴직연금(공제일시금 선택)}
awards_full_early_pension: {en: "Early pension, in full", ko: 조기퇴직연금(전액)}
awards_commuted_early_pension: {en: "Early pension, partly commuted", ko: 조기퇴직연금(공제일시금 선택)}
awards_full_deferred_pension: {en: "Deferred pension, in full", ko: 대기 후 퇴직연금(전액)}
awards_commuted_deferred_pension: {en: "Deferred pension, partly commuted", ko: 대기 후 퇴직연금(공제일시금 선택)}
awards_survivor_lump_sum: {en: "Survivor's lump sum, short service", ko: 유족일시금}
awards_survivor_pension_lump_sum: {en: Survivor's lump sum in place of a pension, ko: 유족연금일시금}
awards_survivor_pension: {en: "Survivor's pension, death in service", ko: 유족연금(재직 중 사망)}

# Sections of a basis
section.law: {en: Law, ko: 제도}
section.economy: {en: Economy, ko: 경제 가정}
section.mortality: {en: Mortality, ko: 사망률}
section.people: {en: Members and pensioners, ko: <members>와 수급자}
section.analyses: {en: Settings of the analyses, ko: 분석 설정}
section.administration: {en: Running costs, ko: 관리운영비}
section.careers: {en: Typical career, ko: 대표 <members>}
section.claims: {en: Claims, ko: 급여 청구}
section.conventions: {en: Conventions, ko: 계산 관행}
section.credited: {en: Credits, ko: 크레딧 대상자}
section.debt: {en: Debt, ko: 부채 평가}
section.deferral: {en: Early and late claims, ko: 조기·연기 수급}
section.disability: {en: Disability, ko: 장애연금}
section.earnings: {en: Earnings, ko: 소득}
section.elections: {en: Choice of benefit, ko: 급여 선택}
section.exits: {en: Exits, ko: 퇴직률}
section.experience: {en: Experience study, ko: 경험 분석}
section.finance: {en: Other income and costs, ko: 기타 수입·지출}
section.fund: {en: Fund, ko: 적립기금}
section.members: {en: Members, ko: <members>}
section.membership: {en: Membership, ko: 가입자}
section.model: {en: Model scheme, ko: 모형 제도}
section.pay: {en: Pay, ko: 보수}
section.pensioners: {en: Pensioners, ko: 수급자}
section.pensioners.deferred: {en: Deferred pensioners, ko: 수급 대기자}
section.population: {en: Population, ko: 인구}
section.risk: {en: Simulation, ko: 확률 모의실험}
section.survivors: {en: Survivors, ko: 유족}
section.law.allowance: {en: Retirement allowance, ko: 퇴직수당}
section.law.amounts: {en: Statutory amounts, ko: 법정 금액}
section.law.cap_extension: {en: Extended service cap, ko: 재직기간 상한 연장}
section.law.concurrent_share: {en: Concurrent pensions, ko: 중복급여 조정}
section.law.credits: {en: Credits, ko: 크레딧}
section.law.deferred: {en: Deferral, ko: 연기수급}
section.law.disability_share: {en: Disability pension, ko: 장애연금}
section.law.early: {en: Early claims, ko: 조기수급}
section.law.indexation: {en: Indexation, ko: 연금액 조정}
section.law.lump_sum: {en: Lump sums, ko: 일시금}
section.law.old_formula: {en: Old formula, ko: 종전 산식}
section.law.supplements: {en: Survivors' supplements, ko: 유족연금 부가금}
section.law.transition_factor: {en: Transition factor, ko: 이행률}
