# The data-quality and experience chapters.
parameter: {en: Input, ko: 입력 항목}
file: {en: File, ko: 파일, format: text}
rows_read: {en: Rows read, ko: 읽은 행, format: count}
rows_rejected: {en: Rows left out, ko: 제외한 행, format: count}
totals_checked: {en: Totals checked, ko: 대조한 합계, format: count}
totals_missed: {en: Totals that differ, ko: 불일치 합계, format: count}
people_read: {en: In the file, ko: 파일의 인원, format: count}
people_left_out: {en: Left out, ko: 제외 인원, format: count}
people_valued: {en: Valued, ko: 평가 인원, format: count}
mean_age: {en: Mean age, ko: 평균 연령, format: "number:1"}
mean_service: {en: Mean service, ko: 평균 <service>(년), format: "number:1"}
mean_amount: {en: Mean monthly amount, ko: 평균 월액, format: won}
level: {en: Consequence, ko: 처리, format: text}
finding: {en: Finding, ko: 내용, format: text}
row_numbers: {en: Rows, ko: 행 번호, format: text}
level_error: {en: Stops the valuation, ko: 평가 중단}
level_rejected: {en: Left out, ko: 제외}
level_warning: {en: To be checked, ko: 확인 필요}
level_note: {en: Note, ko: 참고}
members.census: {en: Members, ko: 재직자}
membership.census: {en: Members, ko: 가입자}
members.entrants: {en: <entrants>, ko: <entrants>}
pensioners.census: {en: Pensioners, ko: 수급자}
pensioners.retired: {en: Retired members, ko: 퇴직연금 수급자}
pensioners.survivors: {en: Survivors, ko: 유족연금 수급자}
pensioners.deferred: {en: Deferred members, ko: 수급 대기자}
pensioners.survivors_census: {en: Survivors, ko: 유족연금 수급자}
pensioners.deferred_census: {en: Deferred members, ko: 수급 대기자}
population.opening: {en: Population, ko: 인구}
mortality.table: {en: Life table, ko: 생명표}
mortality.table.M: {en: Men's life table, ko: 남자 생명표}
mortality.table.F: {en: Women's life table, ko: 여자 생명표}
exits.table: {en: Exit rates, ko: 퇴직률}
experience.mortality.counts: {en: Pensioners' deaths, ko: 수급자 사망 실적}
experience.exits.counts: {en: Members' exits, ko: 퇴직 실적}
experience.entrants.counts: {en: Past recruits, ko: 신규임용 실적}

T: {en: Both sexes, ko: 남녀 전체}
group: {en: Group, ko: 직종}
exposure: {en: Exposed, ko: 관찰 연인원, format: count}
actual: {en: Actual, ko: 실제, format: count}
expected: {en: Expected, ko: 예상, format: "number:1"}
crude_rate: {en: Crude rate, ko: 조발생률, format: "percent:2"}
ratio: {en: Actual / expected, ko: 실제/예상, format: "percent:0"}
lower: {en: "95% from", ko: "95% 하한", format: "percent:0"}
upper: {en: "95% to", ko: "95% 상한", format: "percent:0"}
smoothed: {en: Smoothed, ko: 평활값}
observed: {en: Observed, ko: 관측값}
assumed: {en: Assumed, ko: 현행 가정}
bandwidth_age: {en: Bandwidth in age, ko: 연령 평활모수, format: "number:2"}
bandwidth_service: {en: Bandwidth in service, ko: 재직기간 평활모수, format: "number:2"}
experienced: {en: With experience, ko: 경험치 반영}
published_s10: {en: S10 as KDI 2016 quotes it, ko: KDI(2016)의 S10}
experience.mortality.snapshots: {en: Pensioners in past years, ko: 연도별 수급자}
experience.exits.snapshots: {en: Members in past years, ko: 연도별 재직자}
experience.entrants.snapshots: {en: Members in past years, ko: 연도별 재직자}
