# The chapter of accounting notes.
liability: {en: Liability, ko: 구분}
movement: {en: Movement, ko: 변동 요인}
assumption: {en: Assumption, ko: 가정}
row: {en: Item, ko: 항목}
members: {en: Members, ko: <members>, format: money}
deferred: {en: Deferred pensioners, ko: 수급 대기자, format: money}
old_age: {en: Retired, ko: <pension> 수급자, format: money}
disability: {en: Disability pensioners, ko: <disability_pension> 수급자, format: money}
survivors: {en: Survivors, ko: 유족연금 수급자, format: money}
allowance_debt: {en: Retirement allowance liability, ko: 퇴직수당충당부채, format: money}
amendments: {en: Amendments of the law, ko: 과거근무원가(제도 변경), format: money}
experience_loss: {en: "Actuarial loss: experience", ko: "보험수리적손실: 경험조정", format: money}
financial_assumptions: {en: "Actuarial loss: financial assumptions", ko: "보험수리적손실: 재무적 가정 변경", format: money}
other_assumptions: {en: "Actuarial loss: other assumptions", ko: "보험수리적손실: 그 밖의 가정 변경", format: money}
esa_1: {en: "1 Opening entitlements", ko: "1 기초 연금수급권"}
esa_2: {en: "2 Increase from social contributions", ko: "2 사회부담에 따른 증가"}
esa_2.1: {en: "2.1 Employers' actual contributions", ko: "2.1 고용주의 실제사회부담"}
esa_2.2: {en: "2.2 Employers' imputed contributions", ko: "2.2 고용주의 의제사회부담"}
esa_2.3: {en: "2.3 Households' actual contributions", ko: "2.3 가계의 실제사회부담"}
esa_2.4: {en: "2.4 Households' contribution supplements", ko: "2.4 가계의 추가사회부담"}
esa_2.5: {en: "2.5 Less: service charges", ko: "2.5 (차감) 운영비"}
esa_3: {en: "3 Other actuarial change in social security", ko: "3 사회보장연금의 기타 보험수리적 변동"}
esa_4: {en: "4 Less: benefits paid", ko: "4 (차감) 급여 지급"}
esa_5: {en: "5 Change from contributions and benefits", ko: "5 사회부담과 급여에 따른 변동"}
esa_6: {en: "6 Transfers between schemes", ko: "6 제도 간 이전"}
esa_7: {en: "7 Changes in the scheme's structure", ko: "7 제도 변경에 따른 변동"}
esa_8: {en: "8 Revaluations", ko: "8 재평가에 따른 변동"}
esa_9: {en: "9 Other changes in volume", ko: "9 기타 물량 변동"}
esa_10: {en: "10 Closing entitlements", ko: "10 기말 연금수급권"}
