# What the report says of the occupational model, and which of its parameters it prints.
# A file in occupational/ is laid over this one if the basis has the section that it is named after.
format: 1

benefit:
  en: |-
    Each year of service $s$ adds its accrual rate $a_s$ of the member's average revalued income $B$ to the pension:

    $$P = B \sum_s a_s$$
  ko: |-
    연금액은 재평가한 평균소득 $B$에 연도별 연금지급률 $a_s$를 곱한 금액을 해마다 더하여 산정한다.

    $$P = B \sum_s a_s$$

method:
  - en: Members are held by occupation, sex, entry age and service. Each year some leave or die, and recruits bring the total to the assumed head count.
    ko: 재직자를 직종, 성별, 임용연령, 재직기간별로 나누고, 해마다 퇴직자와 사망자를 뺀 뒤 가정한 재직자 수에 이르도록 신규 임용자를 더한다.
  - en: Pay follows a scale by service and the general rise in pay. Contributions follow from it at the statutory rates.
    ko: 보수는 재직기간별 보수곡선과 임금상승률에 따라 정하고, 여기에 법정 요율을 적용하여 수입을 구한다.
  - en: Leavers choose a pension or a lump sum in the assumed shares, and each is worked out by the statute's formula. Those below the pension age wait for it.
    ko: 퇴직자는 가정한 비율에 따라 연금 또는 일시금을 선택하며, 급여액은 법정 산식으로 계산한다. 지급개시연령 전에 퇴직하면 그 연령까지 대기한다.
  - en: Pensions are indexed each year. They end at death, when a share passes to a surviving spouse.
    ko: 연금액은 해마다 조정하며, 수급자가 사망하면 일부가 유족연금으로 승계된다.

left_out:
  en: Disability and divided pensions are not modelled, and service bought in is a mean by sex.
  ko: 장해연금과 분할연금은 추계하지 않았고, 군복무 산입과 재직기간 합산은 성별 평균 기간으로 반영하였다.

notes:
  rates:
    en: Exits include retirements, and are a share of those who served at the start of the year.
    ko: 퇴직률은 연초 재직자 대비 비율이며 정년퇴직을 포함한다.
  income_rate:
    en: The income rate is not the statutory rate, as members past the service cap pay nothing and back payments are included.
    ko: 재직기간 상한을 넘은 재직자의 납부 면제와 소급 납부액 등으로 수입률은 법정 요율과 다르다.
  adequacy:
    en: >-
      By year of leaving, for those who take a pension, linked pensions included; before any cut for an early claim.
      The comparison is with all members' mean pay in that year.
    ko: 연금(연계연금 포함)을 선택한 퇴직자의 퇴직 연도 기준이며 조기수급 감액 전이다. 평균소득은 그해 재직자 1인당 보수이다.
  balance_sheet:
    en: For the employer this liability is an employee benefit, measured as IPSAS 39 measures one.
    ko: 이 부채는 고용주의 종업원급여에 해당하며, IPSAS 39의 방법으로 측정하였다.

provisions:
  [law.contribution_rate, law.employer_match, law.income_cap, law.accrual_rate, law.redistribution.accrual_rate,
   law.vesting_years, law.service_cap, law.cap_extension.years, law.start_age, law.start_by_service.years, law.early, law.survivor_rate,
   law.indexation.price_weight, law.indexation.wage_weight, law.indexation.rule]
assumptions:
  [mortality.pensioner_ratio, members.head_count, members.bought_in, pay.average, elections.pension, elections.commutation, elections.early,
   elections.linking, elections.succession]
decisive: [members.head_count, fund.opening, economy.fund_return]
