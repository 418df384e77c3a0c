# The split and the tolerances were stated before hindcasts/nps-2022.yaml was fitted. It sees the record to the end of 2022 only,
# and runs on the actual prices, pay, head counts and returns. The sources are in schemes/nps/outcomes.yaml;
# the monthly figures are the National Pension Service's, from the press and secondary copies.
format: 1
source: Out of sample
tables:
  - table: out of sample
    title: {en: "Fitted to 2022, and run forward on actual inputs", ko: "2022년까지의 자료로 보정한 뒤의 표본 외 검증"}
    computed: record.out_of_sample
    arguments: {months: ["2024-01", "2024-08", "2026-05"]}
    # Pensioners are those paid in the month. The outgo of May 2026 is at a yearly rate.
    figures:
      2023: {fund: 1036}
      "2024-01": {pensioners_old_age: 5464673}
      "2024-08": {pensioners_old_age: 5782442}
      2024: {income: 61.7, benefits: 43.07, fund: 1213}
      2025: {income: 62.7, benefits: 49.7, fund: 1458}
      "2026-05": {pensioners_old_age: 6605623, pensioners_disability: 66868, pensioners_survivors: 1117702}
      2026: {outgo_old_age: 49.11, outgo_disability: 0.4469, outgo_survivors: 4.239}
    columns:
      pensioners_old_age: {tolerance: 4%}
      pensioners_disability: {tolerance: 4%}
      pensioners_survivors: {tolerance: 4%}
      income: &flow {tolerance: 5%, unit: 1.0e+12}
      benefits: *flow
      outgo_old_age: *flow
      outgo_disability: *flow
      outgo_survivors: *flow
      fund: {tolerance: 3%, unit: 1.0e+12}
    cells:
      - rows: ["2026-05"]
        columns: [pensioners_old_age]
        reason:
          en: "Those who stay on to reach ten years, or claim late, go on adding to cohorts that the model takes to have claimed by their start age."
          ko: "최소 가입기간을 채우려고 계속 가입하거나 늦게 청구하는 사람은 수급개시연령 뒤에도 수급자가 되지만, 모형은 이들이 수급개시연령까지 청구한 것으로 본다."
      - columns: [pensioners_disability, outgo_disability]
        reason:
          en: "The test lets disability pensions end only at the nation's death rates. They end much faster, and the 2025 basis allows for it."
          ko: "이 검증에서는 장애연금이 전 국민 사망률로만 소멸한다고 보았다. 실제로는 훨씬 빨리 소멸하며, 2025년 기준 추계에는 이를 반영하였다."
      - columns: [outgo_survivors]
        reason:
          en: "The number of survivors is met, so their pensions are too high. This valuation's include the part paid beside a pension of one's own, which the Service may count under that pension."
          ko: "유족연금 수급자 수는 맞으므로 연금액이 높은 것이다. 모형은 본인 연금에 더하여 받는 유족연금도 포함하는데, 공단 통계는 이를 본인 연금에 넣었을 수 있다."
