# A report's glossary has those of these terms that it uses. <word> is filled in from the scheme's vocabulary.
# `seen` is a pattern for finding a term in the text, where its name alone would not do.
- term: {en: A value, ko: A값}
  en: The average monthly income of all members of the National Pension over the three years before a claim.
  ko: 연금 수급 직전 3년간 국민연금 가입자 전체의 평균소득월액.
- term: {en: Accrued debt, ko: 발생기준 부채}
  seen: accrued|발생기준
  en: The present value of the benefits earned by service up to the valuation date. It is a measure of promises made, not a sum that falls due.
  ko: 기준일까지의 <service>(으)로 이미 확보된 장래 급여의 현재가치. 약속한 급여의 크기를 나타내며 한꺼번에 갚아야 할 금액이 아니다.
- term: {en: Actuarial balance, ko: 보험수리적 수지}
  en: Over a period, the present value of income and the opening fund less that of outgo and any fund to be left, as a share of the present value of <payroll>.
  ko: 일정 기간의 수입과 기초 적립기금의 현재가치에서 지출과 기말 목표 적립기금의 현재가치를 뺀 값을 <payroll>의 현재가치로 나눈 비율.
- term: {en: Automatic adjustment, ko: 자동조정장치}
  seen: adjustment rule|automatic adjustment|자동조정장치
  en: A rule that ties the yearly rise of pensions to demographic or financial indicators.
  ko: 연금액의 연간 인상률을 인구·재정 지표에 연동하는 규칙.
- term: {en: Benefit ratio, ko: 수익비}
  en: The present value of a career's benefits over that of its <contributions>. It depends heavily on the discount rate.
  ko: 생애 급여의 현재가치를 <contributions>의 현재가치로 나눈 값. 할인율에 크게 좌우된다.
- term: {en: Calibration, ko: 보정}
  seen: calibrat|fitted|보정
  en: Choosing a few unpublished inputs so that the model meets published totals.
  ko: 공표되지 않은 일부 입력값을 모형의 결과가 공표된 집계치와 맞도록 정하는 것.
- term: {en: Closed group, ko: 폐쇄집단}
  seen: closed.group|폐쇄집단
  en: Today's <members> and pensioners, with their future service and <contributions>, and no new <entrants>.
  ko: <entrants> 없이 현재의 <members>과(와) 수급자만을 대상으로 하되, 이들의 장래 <contributions>과(와) 급여는 반영하는 평가 범위.
- term: {en: Constant prices, ko: 불변가격}
  seen: \d{4} prices|constant prices|불변가격
  en: Amounts with the rise of consumer prices since a stated year taken out.
  ko: 기준연도 이후의 소비자물가 상승분을 제거한 금액.
- term: {en: Cost rate, ko: 부과방식비용률}
  en: A year's outgo as a share of that year's <payroll>.
  ko: 해당 연도의 지출을 그해 <payroll>(으)로 나눈 비율.
- term: {en: Current prices, ko: 경상가격}
  en: Amounts in the money of each year.
  ko: 물가 상승분을 포함한 각 연도의 금액.
- term: {en: Deferred pensioner, ko: 수급 대기자}
  en: Someone who has left with a right to a pension and has not yet reached the <start_age>.
  ko: 연금 수급권을 갖추었으나 아직 <start_age>에 이르지 않아 연금을 받지 않는 사람.
- term: {en: Dependency ratio, ko: 제도부양비}
  en: Pensioners as a share of <members>. Each table says which pensioners it counts.
  ko: <members> 수 대비 수급자 수의 비율. 포함하는 수급자의 범위는 해당 표에 따른다.
- term: {en: Depletion, ko: 기금 소진}
  seen: depletion|runs? out|소진
  en: The first year in which the fund and the year's income cannot meet all outgo. Contributions continue to come in.
  ko: 적립기금과 그해 수입으로 지출을 모두 충당하지 못하게 되는 것. 소진 이후에도 <income>은(는) 계속된다.
- term: {en: Discount rate, ko: 할인율}
  en: The rate of interest by which future amounts are brought to a present value. A real rate is net of inflation.
  ko: 장래의 금액을 현재가치로 환산하는 이자율. 실질할인율은 물가상승률을 제거한 값이다.
- term: {en: First deficit, ko: 수지적자}
  en: The first year in which outgo exceeds <income> and investment income together.
  ko: 지출이 <income>과(와) 투자수익의 합계를 넘는 상태.
- term: {en: Fund ratio, ko: 적립배율}
  en: The fund as a multiple of a year's outgo.
  ko: 적립기금을 한 해의 지출로 나눈 배수.
- term: {en: Funded ratio, ko: 적립률}
  en: The fund as a share of the accrued debt.
  ko: 발생기준 부채 대비 적립기금의 비율.
- term: {en: Income rate, ko: 수입률}
  en: A year's <income> as a share of that year's <payroll>.
  ko: 해당 연도의 <income>을(를) 그해 <payroll>(으)로 나눈 비율.
- term: {en: Internal rate of return, ko: 내부수익률}
  seen: real return|rate of return|내부수익률
  en: The rate of interest at which a career's <contributions> and benefits have the same present value.
  ko: 생애 <contributions>과(와) 급여의 현재가치를 같게 하는 이자율.
- term: {en: Normal cost, ko: 근무원가}
  en: The present value of the benefits earned by one more year of service.
  ko: 한 해의 <service>(으)로 새로 확보되는 급여의 현재가치.
- term: {en: Open system, ko: 개방집단}
  seen: open.system|개방집단
  en: The closed group together with future <entrants>.
  ko: 현재의 <members>과(와) 수급자에 장래의 <entrants>까지 포함하는 평가 범위.
- term: {en: Present value, ko: 현재가치}
  en: Future amounts discounted to the valuation date and added up.
  ko: 장래의 금액을 할인율로 기준일의 가치로 환산하여 더한 값.
- term: {en: Reconstructed data, ko: 재구성 자료}
  seen: reconstruct|재구성
  en: <members> and pensioners by age and sex as built up from published totals, in place of individual records.
  ko: 개인별 자료 대신 공표된 집계치로부터 만든 성별·연령별 <members> 및 수급자 자료.
- term: {en: Replacement rate, ko: 소득대체율}
  en: A pension as a share of the <pay> on which it was earned.
  ko: 연금 산정의 기초가 된 <pay> 대비 연금액의 비율.
- term: {en: Retirement allowance, ko: 퇴직수당}
  en: A lump sum paid on leaving, besides the pension, and financed apart from it.
  ko: 퇴직할 때 연금과 별도로 지급하는 일시금. 연금 재정과 구분하여 부담한다.
- term: {en: Shortfall, ko: 부족액}
  en: The part of a year's outgo that income and the fund cannot meet. It is not a budget commitment.
  ko: 그해 수입과 적립기금으로 충당하지 못하는 지출. 예산으로 지원하기로 정한 금액이 아니다.
- term: {en: Standard monthly income, ko: 기준소득월액}
  en: The monthly income, within statutory limits, on which <contributions> and benefits are reckoned.
  ko: <contributions>과(와) 급여 산정의 기준이 되는 월 소득으로, 법정 한도 안에서 정한다.
- term: {en: Transition cost, ko: 전환비용}
  en: What the old part of a scheme cannot pay once contributions go to funded accounts.
  ko: 납입액이 적립식 개인계정으로 옮겨 간 뒤 구연금이 자체 재원으로 지급하지 못하는 금액.
