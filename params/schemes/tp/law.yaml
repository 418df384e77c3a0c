# Pension for Private School Teachers and Staff Act (사립학교교직원 연금법), consolidated to 2026.
# Benefits follow the civil servants' Act (Art. 42) and members pay the same rate (Art. 44).
# What differs is who pays the employer's half, and a ceiling on the income behind lump sums.
format: 1
extends: [schemes/geps/law.yaml]

law:
  lump_sum: {income_cap: 2.5}

members:
  groups:
    teachers: {state_share: 0.411778}  # 3,706 of every 9,000 won; the school pays the rest
    staff: {state_share: 0}

sources:
  law.lump_sum.income_cap:
    tag: assumed
    note:
      en: "Pension for Private School Teachers and Staff Act, Art. 35(1); Decree, Art. 22: the highest income of a national university's president, or for staff of a civil servant of grade 2. The amounts were not found, so one multiple is assumed for both"
      ko: "사립학교교직원 연금법 제35조제1항, 시행령 제22조. 교원은 국립대학 총장, 사무직원은 일반직 2급 공무원의 최고 기준소득월액이 상한이나, 금액을 확인하지 못하여 하나의 배수로 가정"
  members.groups.teachers.state_share:
    tag: statute
    note: {en: "Pension for Private School Teachers and Staff Act, Arts 46 and 47; Decree, Art. 68-2", ko: "사립학교교직원 연금법 제46조·제47조, 시행령 제68조의2"}
  members.groups.staff.state_share:
    tag: statute
    note: {en: "Pension for Private School Teachers and Staff Act, Art. 47(3)", ko: "사립학교교직원 연금법 제47조제3항"}
