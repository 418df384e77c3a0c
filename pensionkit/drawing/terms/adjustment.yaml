rule: {en: Rule, ko: 조정방식}
baseline: {en: Current law, ko: 현행}
first_deficit_year: {en: First deficit, ko: 수지적자, format: year}
depletion_year: {en: Depletion, ko: 기금 소진, format: year}
peak_subsidy_to_gdp: {en: Peak <subsidy> to GDP, ko: GDP 대비 최대 <subsidy>, format: "percent:2"}
outgo_saved: {en: Outgo saved, ko: 지출 절감률, format: percent}
borne_by_earlier: {en: Share borne by <earlier_leavers>, ko: <earlier_leavers> 몫, format: percent}
unfunded_deficits: {en: Unfunded deficits, ko: 부족액 합계, format: money}
deficits_avoided: {en: Deficits avoided, ko: 부족액 감소, format: money}
saving: {en: Fall in outgo, ko: 지출 절감액, format: money}
earlier_leavers: {en: <earlier_leavers>, ko: <earlier_leavers>, format: money}
later_leavers: {en: Members and future entrants, ko: 현재·미래 <members>, format: money}
balance_gain: {en: Gain in the balance, ko: 수지 개선액, format: money}
earlier_leavers_share: {en: Share of the gain from <earlier_leavers>, ko: 개선액 중 <earlier_leavers> 몫, format: percent}
subsidy_after: {en: Shortfall left, ko: 남는 부족액, format: money}
entry_year: {en: <entry_year>, ko: <entry_year>, format: year}
without_rule: {en: Current law, ko: 현행, format: ratio}
with_rule: {en: With the rule, ko: 조정 후, format: ratio}
ratio_fall: {en: Fall, ko: 감소율, format: percent}
subsidy_value: {en: Present value of <subsidy>, ko: <subsidy>의 현재가치, format: money}
start_year: {en: First year, ko: 시행연도, format: year}
rise: {en: Yearly rise, ko: 연금액 인상률}
