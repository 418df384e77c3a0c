# The split and the tolerances were stated before hindcasts/tp-2021.yaml was fitted. It sees the record to the end of 2021 only,
# and runs on the actual prices, pay, head counts and returns. The sources are in schemes/tp/outcomes.yaml.
format: 1
source: Out of sample
tables:
  - table: out of sample
    title: {en: "Fitted to 2021, and run forward on actual inputs", ko: "2021년까지의 자료로 보정한 뒤의 표본 외 검증"}
    computed: record.out_of_sample
    # Benefits in 2024 are what the budget office expected during that year.
    figures:
      2022: {retired: 96229, survivors: 10431, benefits: 3.8597, fund: 23.761}
      2023: {retired: 101698, survivors: 11336, benefits: 4.3624, fund: 26.36}
      2024: {retired: 108530, survivors: 12152, benefits: 4.4845, income: 3.8853}
      2025: {retired: 114733, survivors: 13139}
    columns:
      retired: {tolerance: 4%}
      survivors: {tolerance: 4%}
      benefits: {tolerance: 5%, unit: 1.0e+12}
      income: {tolerance: 5%, unit: 1.0e+12}
      fund: {tolerance: 3%, unit: 1.0e+12}
    cells:
      - columns: [survivors]
        reason:
          en: Survivors grow more slowly than they did. The reconstruction has too few of the oldest pensioners, whose deaths leave them.
          ko: 유족연금 수급자가 실적보다 느리게 늘어난다. 재구성 자료에 유족을 남기는 고령 수급자가 실제보다 적기 때문으로 보인다.
      - rows: [2024]
        columns: [benefits, income]
        reason:
          en: >-
            These are the National Assembly Budget Office's forecasts, not outcomes. Its benefits rise by 2.8% in a year when pensions rose
            by 3.6% and pensioners by 6.7%, and its income is above its own later figure for 2026.
          ko: >-
            실적이 아니라 국회예산정책처의 전망치이다. 연금액이 3.6%, 수급자가 6.7% 늘어난 해인데 급여 전망은 2.8% 증가에
            그치고, 수입 전망은 같은 기관이 나중에 낸 2026년 전망보다 크다.
      - columns: [fund]
        reason:
          en: The fund of 2021 was not found and is assumed, and the returns are those of the invested assets only.
          ko: 2021년 말 기금은 확인하지 못하여 가정한 값이고, 수익률은 운용자산만의 값이다.
