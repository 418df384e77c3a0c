# The reform workbench and the member calculator.
lever.contribution_rate: {en: "Contribution rate, in all (%)", ko: "<contribution_rate>(합계, %)"}
lever.accrual_rate: {en: "Accrual rate (% a year)", ko: "지급률(1년당, %)"}
lever.start_age: {en: <start_age>, ko: <start_age>}
lever.indexation: {en: "Indexation (% of statute's rise)", ko: "연금액 조정(법정 인상률 대비 %)"}
lever.return_shift: {en: Fund return (± points), ko: "기금수익률(±%p)"}
lever.discount_rate: {en: Discount rate (± points), ko: "할인율(±%p)"}
lever.both_rates: {en: Return and discount (± points), ko: "기금수익률·할인율(±%p)"}
lever.start_year: {en: Reform starts in, ko: 개혁 시행연도}
lever.phase_in: {en: Years to phase in, ko: 단계적 시행 기간(년)}
fund_chart: {en: "Fund in {prices}", ko: "적립기금({prices})"}
shortfall_chart: {en: "What the fund cannot pay, to GDP", ko: GDP 대비 부족액}
cover_chart: {en: Share of outgo met by contributions, ko: 지출 대비 <income>}
subsidy_chart: {en: <subsidy> to GDP, ko: GDP 대비 <subsidy>}
debt_chart: {en: Accrued debt to GDP, ko: GDP 대비 발생기준 부채}
cohort_chart: {en: "Benefits over contributions, by <entry_year>", ko: <entry_year>별 수익비}
your_settings: {en: Your settings, ko: 현재 설정}
totals_note: {en: "Totals are over {span}, in {prices}", ko: "누적액은 {span}년, {prices} 기준"}
file: {en: File, ko: 파일}
save: {en: Save as scenario, ko: 시나리오로 저장}
reset: {en: Reset, ko: 초기화}
saved: {en: "Saved:", ko: "저장하였습니다:"}
not_redrawn: {en: The charts do not show these settings., ko: 그림에 이 설정이 반영되지 않았습니다.}

career.entry_year: {en: <entry_year>, ko: <entry>연도}
career.entry_age: {en: Age at <entry>, ko: <entry>연령}
career.service: {en: Years of service, ko: <service>}
career.income: {en: <pay> (1 is typical), ko: "<pay> 수준(표준: 1)"}
career.spouse: {en: Has a spouse, ko: 배우자 있음}
career.claim_age: {en: Pension starts at, ko: <start_age>}
career.first_pension: {en: "First pension a month, {price} prices", ko: "첫 연금월액({price}년 불변가격)"}
career.replacement_rate: {en: Replacement rate, ko: 소득대체율}
career.contributions: {en: "Contributions, valued at the end of {valuation}", ko: "<contributions> 현가({valuation}년 말)"}
career.benefits: {en: "Benefits, valued at the end of {valuation}", ko: "급여 현가({valuation}년 말)"}
career.benefit_ratio: {en: Benefits over contributions, ko: 수익비}
career.real_return: {en: Real rate of return, ko: 실질 내부수익률}
career.break_even_years: {en: Years of pension to break even, ko: 원리금 회수 기간}
career_chart: {en: "A year's amounts by age, in {year} prices", ko: "연령별 연간 금액({year}년 불변가격)"}
paid_in: {en: Contributions, ko: <contributions>}
paid_out: {en: Benefits while alive, ko: 생존 시 급여}
career_note: {en: "An illustration on the basis's assumptions, not a statement of anyone's entitlement. Contributions include the <employer_contributions>, and benefits any survivor's pension.", ko: "산출기초의 가정에 따른 예시이며 개인의 실제 수급액이 아닙니다. 납부액에는 <employer_contributions>이(가), 급여에는 유족연금이 포함됩니다."}
