# Generational equity, Work incentives and Flexible retirement.
before: {en: Without the reform, ko: 개혁 미적용}
after: {en: With the reform, ko: 개혁 적용}
printed: {en: Published, ko: 공표치}
computed: {en: Reproduced, ko: 재현치}
entry_year: {en: <entry_year>, ko: <entry_year>, format: year}
service: {en: Years of service, ko: <service>(년)}
claim_age: {en: Claim age, ko: <start_age>, format: age}
income: {en: "<pay>, times the average", ko: 평균 대비 <pay>(배)}
household: {en: Member, ko: <members>}
married_man: {en: Married man, ko: 유배우 남성}
single_man: {en: Single man, ko: 무배우 남성}
married_woman: {en: Married woman, ko: 유배우 여성}
single_woman: {en: Single woman, ko: 무배우 여성}

lifetime_pay: {en: Lifetime pay, ko: 생애 <pay>, format: money}
member_contributions: {en: Member's own contributions, ko: <own_contributions>, format: money}
contributions: {en: All contributions, ko: <contributions> 총액, format: money}
pension: {en: Pension, ko: 본인 연금, format: money}
annuity: {en: Pension, ko: 연금}
survivors: {en: Survivor's pension, ko: 유족연금, format: money}
lump_sum: {en: Lump sum, ko: 일시금, format: money}
allowance: {en: "Retirement allowance, paid besides", ko: 별도로 받는 퇴직수당, format: money}
benefits: {en: All benefits, ko: 급여 총액, format: money}
net_transfer: {en: Net transfer, ko: 순이전액, format: money}
net_transfer_rate: {en: Net transfer to <pay>, ko: 생애 <pay> 대비 순이전, format: percent}
benefit_ratio: {en: Benefit ratio, ko: 수익비, format: ratio}
member_benefit_ratio: {en: Benefits over own contributions, ko: 본인 부담 기준 수익비, format: ratio}
real_return: {en: Real return, ko: 실질 내부수익률, format: percent}
nominal_return: {en: Nominal return, ko: 명목 내부수익률, format: percent}
first_pension: {en: First monthly pension, ko: 첫 연금월액, format: money}
private_pension: {en: Private annuity for the same contributions, ko: 같은 <contributions>(으)로 받을 개인연금 월액, format: money}
replacement_rate: {en: Replacement rate, ko: 소득대체율, format: percent}
break_even_years: {en: Break-even time, ko: <contributions> 회수기간, format: years}
workplace: {en: Workplace member, ko: 사업장가입자}
urban: {en: Urban member, ko: 도시지역가입자}
low: {en: Low income, ko: 저소득}
middle: {en: Middle income, ko: 중소득}
high: {en: High income, ko: 고소득}
private: {en: Private annuity, ko: 개인연금}

net_rate: {en: Marginal net rate, ko: 순한계부담률, format: percent}
contribution_rate: {en: Contribution, ko: 한계부담, format: percent}
benefit_rate: {en: Benefits earned, ko: 한계급여, format: percent}
member_net_rate: {en: Net of own contribution alone, ko: 본인 부담 기준, format: percent}
real_rate: {en: Real discount rate, ko: 실질할인율, format: percent}
item: {en: Item, ko: 구분}
case: {en: What is changed, ko: 변경 항목}
law: {en: Law, ko: 제도}
benefit_taken: {en: Benefit taken, ko: 급여 선택}

all: {en: All, ko: 전체}
trait: {en: Trait, ko: 구분}
group: {en: Group, ko: 집단}
job: {en: Job, ko: 직군}
wait: {en: Wait, ko: 대기기간}
members: {en: Members, ko: 인원, format: count}
deferral_rate: {en: Neutral increase, ko: 중립 가산율, format: "percent:2"}
prudent_rate: {en: Increase with a safety margin, ko: 안전마진 반영 가산율, format: "percent:2"}
early_rate: {en: Neutral reduction, ko: 중립 감액률, format: "percent:2"}
assumption: {en: Assumption, ko: 가정}
mortality: {en: Death rates, ko: 사망률}
interest: {en: Interest, ko: 금리}
all_three: {en: All three, ko: 세 가정 모두}
up: {en: Raised, ko: 상향}
down: {en: Lowered, ko: 하향}
while_deferred: {en: While deferred, ko: 연기기간 중}
indexed: {en: Indexed, ko: 물가 연동}
not_indexed: {en: Not indexed, ko: 연동 없음}
simple: {en: Simple increase, ko: 단리 가산}
compound: {en: Compound increase, ko: 복리 가산}
who_defers: {en: Who defers, ko: 연기하는 사람}
everyone: {en: Everyone, ko: 전원}
gainers: {en: Those who gain, ko: 연기가 유리한 사람}
long_lived: {en: The long-lived, ko: 장수 예상자}
share_deferring: {en: Share who defer, ko: 연기 비율, format: percent}
cost_rate: {en: Cost over their pensions' value, ko: 연금 현가 대비 비용, format: "+percent:2"}
cost_per_member: {en: Cost for each, ko: 1인당 비용, format: +money}
cost: {en: Total cost, ko: 총비용, format: +money}

birth_year: {en: Year of birth, ko: 출생연도, format: year}
equal_lives: {en: With equal lifespans, ko: 수명이 같은 경우}
own_lives: {en: With their own lifespans, ko: 수명 차이 반영}
by_formula: {en: With equal lifespans, ko: 수명이 같은 경우, format: percent}
with_lifespans: {en: With their own lifespans, ko: 수명 차이 반영, format: percent}
taken_back: {en: Taken back, ko: 상쇄율, format: "percent:0"}
