# Analysis of change, Back-test and Across schemes.
step: {en: Step, ko: 요인}
input: {en: Input, ko: 입력값}
key: {en: Key, ko: 키}
old: {en: Previous, ko: 이전 추계}
new: {en: This valuation, ko: 이번 추계}
interest: {en: Interest, ko: 이자원가}
accrual: {en: Service earned, ko: 근무원가}
benefits_paid: {en: Benefits paid, ko: 급여 지급}
prices: {en: Prices since then, ko: 기간 중 물가, format: +money}
pay_rises: {en: Pay rises since then, ko: 기간 중 임금, format: +money}
people: {en: Members and pensioners, ko: <members>·수급자 자료}
law: {en: Law as modelled, ko: 법령 반영}
method: {en: Method, ko: 산출 방법}
mortality: {en: Mortality, ko: 사망률}
exits: {en: Exit rates, ko: 퇴직률}
pay: {en: Pay scale, ko: 보수 곡선}
elections: {en: Choice of benefit, ko: 급여 선택률}
finance: {en: Other income and costs, ko: 기타 수입·비용}
membership: {en: Participation, ko: 가입률·징수율}
earnings: {en: Earnings profile, ko: 소득 분포}
claims: {en: Claims, ko: 수급 신청}
credited: {en: Credited service, ko: 크레딧}
administration: {en: Running costs, ko: 관리운영비}
other: {en: Other, ko: 기타}
smaller_steps: {en: Smaller steps together, ko: 그 밖의 요인}
other_years: {en: The same; other years differ, ko: 같음(다른 연도만 변경)}
revised: {en: Revised in detail, ko: 세부 변경}
modelled: {en: Modelled, ko: 반영}
real_wage_growth: {en: Real wage growth, ko: 실질임금상승률, format: "percent:2"}
real_discount_rate: {en: Real discount rate, ko: 실질할인율, format: "percent:2"}
real_fund_return: {en: Real return on the fund, ko: 실질 기금수익률, format: "percent:2"}
residual: {en: Residual, ko: 잔차}
change.law: {en: Law as modelled, ko: 법령 반영}
change.members: {en: Future hiring and retirement, ko: 향후 임용·퇴직}
change.fund: {en: Opening fund, ko: 기준일 적립기금}
change.population: {en: Births and migration, ko: 출산·국제이동}
change.survivors: {en: Survivors' rates, ko: 유족연금 발생률}
change.disability: {en: Disability rates, ko: 장애연금 발생률}
depletion_shift: {en: Shift in depletion (years), ko: 소진 연도 변화(년), format: "+number:0"}
depletion_year: {en: Depletion year, ko: 소진 연도, format: year}
expected: {en: Expected, ko: 예상}
actual: {en: Actual, ko: 실적}
loss: {en: Difference, ko: 차이}
deferred: {en: Deferred pensioners, ko: 수급 대기자}
old_age: {en: Retired, ko: <pension> 수급자}
disability: {en: Disability pensioners, ko: <disability_pension> 수급자}
survivors: {en: Survivors, ko: 유족연금 수급자, format: thousand}

figure: {en: Figure, ko: 항목}
projected: {en: Projected, ko: 추계}
gap: {en: Gap, ko: 차이, format: +percent}
actual_returns: {en: Actual returns, ko: 수익률 실적}
head_count: {en: Head count, ko: <members> 수}
rules: {en: Full statute, ko: 법령·방법}
unexplained: {en: Unexplained, ko: 나머지}
retired: {en: Retired pensioners, ko: 퇴직연금 수급자, format: thousand}
average_pay: {en: Mean monthly pay, ko: 평균 기준소득월액, format: money}
benefits: {en: Benefits, ko: 급여, format: money}
official_discount_rate: {en: Official discount rate, ko: 결산의 할인율}
official_inflation: {en: Official inflation, ko: 결산의 물가상승률}
official_wage_growth: {en: Official wage growth, ko: 결산의 임금상승률}

scheme: {en: Scheme, ko: 제도}
starting_pay: {en: Monthly pay, ko: 월소득}
contributions: {en: Contributions, ko: <contributions>, format: money}
first_pension: {en: First pension, ko: 첫 연금월액, format: money}
replacement_rate: {en: Replacement rate, ko: 소득대체율, format: percent}
benefit_ratio: {en: Benefit ratio, ko: 수익비, format: ratio}
real_return: {en: Real return, ko: 실질 내부수익률, format: percent}

# Rows and columns of geps-2025's published tables.
printed.women: {en: Women (%), ko: 여성 비중(%)}
printed.mean_service: {en: Mean service, ko: 평균 재직기간}
printed.mean_age: {en: Mean age, ko: 평균 연령}
printed.under_30: {en: Under 30 (%), ko: 20대 이하(%)}
printed.thirties: {en: Aged 30-39 (%), ko: 30대(%)}
printed.forties: {en: Aged 40-49 (%), ko: 40대(%)}
printed.from_50: {en: Aged 50 and over (%), ko: 50대 이상(%)}
printed.members_under_30: {en: Members under 30 (%), ko: 30세 미만 재직자(%)}
printed.members_under_40: {en: Members under 40 (%), ko: 40세 미만 재직자(%)}
printed.members_under_50: {en: Members under 50 (%), ko: 50세 미만 재직자(%)}
printed.retired_from_61: {en: Retired pensioners aged 61 and over (%), ko: 61세 이상 퇴직연금 수급자(%)}
printed.retired_from_66: {en: Retired pensioners aged 66 and over (%), ko: 66세 이상 퇴직연금 수급자(%)}
printed.retired_from_71: {en: Retired pensioners aged 71 and over (%), ko: 71세 이상 퇴직연금 수급자(%)}
printed.retired_from_81: {en: Retired pensioners aged 81 and over (%), ko: 81세 이상 퇴직연금 수급자(%)}
printed.retired_women: {en: Women among retired pensioners (%), ko: 퇴직연금 수급자 중 여성(%)}
printed.pensioner_women: {en: Women among pensioners (%), ko: 연금수급자 중 여성(%)}
printed.deferred_vested: {en: "Waiting, without linked pensions", ko: 연금 대기자(연계연금 제외)}
printed.mean_pension: {en: Mean monthly pension (won), ko: 평균 연금월액(원)}
printed.staff_leavers: {en: Staff who left, ko: 사무직원 퇴직자}
printed.leavers: {en: Leavers, ko: 퇴직자}
printed.more_retired: {en: Increase in retired pensioners, ko: 퇴직연금 수급자 증가}
printed.more_survivors: {en: Increase in survivors, ko: 유족연금 수급자 증가}
printed.lump_sum_takers: {en: Lump sums awarded, ko: 일시금 수급자}
printed.NABO 2025: {en: National Assembly Budget Office (2025), ko: 국회예산정책처(2025)}
printed.National accounts: {en: National accounts, ko: 국가결산}

# Inputs that a new valuation changes, beside those of parameters.yaml.
parameter.valuation_year: {en: Valuation year, ko: 기준연도}
parameter.horizon: {en: Horizon, ko: 추계 종료연도}
parameter.price_year: {en: Price year, ko: 불변가격 기준연도}
parameter.members.count: {en: Members, ko: 재직자 수(기준일), format: count}
parameter.members.census: {en: File of members, ko: 재직자 자료}
parameter.membership.census: {en: File of members, ko: 가입자 자료}
parameter.pensioners.census: {en: File of pensioners, ko: 수급자 자료}
parameter.population.opening: {en: File of residents, ko: 인구 자료}
"parameter.pensioners.*.count": {en: "{}: number", ko: "{} 수", format: count}
"parameter.pensioners.*.amount": {en: "{}: yearly pensions", ko: "{} 연금 총액", format: money}
"parameter.pensioners.*.mean": {en: "{}: monthly mean", ko: "{} 평균 연금월액", format: won}
parameter.pay.reference_average: {en: Announced average income, ko: 전체 기준소득월액 평균액, format: won}
parameter.administration.amount: {en: Running costs, ko: 관리운영비, format: money}
