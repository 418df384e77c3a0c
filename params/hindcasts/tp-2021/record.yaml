# 사립학교교직원연금공단: 사학연금 통계연보, and datasets 15065054 and 15045820 on data.go.kr; those waiting are from
# 이경아 (2020), and the finances from schemes/tp/outcomes.yaml. Retired pensioners include linked ones.
# The shares of women are those of 2022, the only year for which they were found.
format: 1
source: TP statistics
tables:
  - table: members
    title: {en: Members to 2021, ko: 2021년까지의 재직자}
    figures:
      2005: {leavers: 20523}
      2009: {members: 261608}
      2012: {members: 271415}
      2015: {members: 282467, leavers: 23939, teachers: 61.8}
      2016: {members: 313156}
      2018: {members: 320326}
      2019: {leavers: 34672}
      2021: {teachers_leavers: 16837, staff_leavers: 16659, women: 58.4}
    computed: history.by_past_year
    role: fitted
    scale: 1.5%
    columns:
      leavers: {scale: 7%}
      teachers_leavers: {scale: 10%}
      staff_leavers: {scale: 10%}
      teachers: {unit: 0.01, scale: 2}
      women: {unit: 0.01, scale: 1}

  - table: pensioners
    title: {en: Pensioners to 2021, ko: 2021년까지의 수급자}
    figures:
      2005: {retired: 20412}
      2010: {retired: 34065, survivors: 3228}
      2016: {retired: 57595, survivors: 6039}
      2019: {retired: 74833, deferred_vested: 3052}
      2021: {retired: 88934, survivors: 9571, mean_pension: 2892000, pensioner_women: 30.4}
    computed: history.by_past_year
    role: fitted
    scale: 1%
    columns:
      survivors: {scale: 4%}
      deferred_vested: {scale: 20%}
      mean_pension: {scale: 2%}
      pensioner_women: {unit: 0.01, scale: 1.5}
    cells:
      - {rows: [2005, 2010], scale: 8%}

  - table: finances
    title: {en: Contributions and benefits to 2021, ko: 2021년까지의 부담금과 급여}
    figures:
      2019: {income: 3.1151, benefits: 2.9184}
      2021: {benefits: 3.4374}
    computed: history.by_past_year
    role: fitted
    unit: 1.0e+12
    scale: 2%
