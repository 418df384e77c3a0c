# The split and the tolerances were stated before hindcasts/geps-2022.yaml was fitted. It sees the record to the end of 2022 only,
# and runs on the actual prices, pay, head counts and returns. The sources are in schemes/geps/outcomes.yaml.
format: 1
source: Out of sample
tables:
  - table: out of sample
    title: {en: "Fitted to 2022, and run forward on actual inputs", ko: "2022년까지의 자료로 보정한 뒤의 표본 외 검증"}
    computed: record.out_of_sample
    # Income and outgo in 2024 and 2025 are what the budget office expected during those years.
    figures:
      2023: {income: 14.0062, outgo: 20.1476, subsidy: 5.8766, leavers: 57163}
      2024: {retired: 602861, survivors: 88892, income: 14.5407, outgo: 21.9458, subsidy: 7.4712}
      2025: {income: 14.9188, outgo: 23.5986}
    columns:
      retired: {tolerance: 4%}
      survivors: {tolerance: 4%}
      income: {tolerance: 5%, unit: 1.0e+12}
      outgo: {tolerance: 5%, unit: 1.0e+12}
      subsidy: {tolerance: 15%, unit: 1.0e+12}
      leavers: {tolerance: 10%}
    cells:
      - columns: [leavers]
        reason:
          en: The reconstruction has one set of exit rates for all years, so it misses the rise in leavers from 50,479 in 2022.
          ko: 재구성에서는 모든 연도에 같은 퇴직률을 적용하므로 2022년 50,479명 이후의 퇴직자 증가를 재현하지 못한다.
