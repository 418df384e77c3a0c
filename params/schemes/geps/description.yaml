# What the report says of the Government Employees Pension. The model's own words are in its engine's file.
format: 1
extends: descriptions/across-schemes.yaml

coverage:
  en: It covers the civil servants of central and local government, public-school teachers among them.
  ko: 적용 대상은 국공립학교 교원을 포함한 국가공무원과 지방공무원이다.
financing:
  en: >-
    Members contribute a share of their income, and central and local government the same share of their pay budgets.
    Government must also cover any deficit, which is the subsidy, and pays the retirement allowance (Government Employees
    Pension Act, Arts 66, 67 and 71). The model does not separate central from local government.
  ko: >-
    공무원은 기준소득월액에 비례하여 기여금을 내고, 국가와 지방자치단체는 보수예산에 같은 비율을 곱한 부담금을 낸다.
    급여 비용이 이를 넘으면 국가와 지방자치단체가 보전금으로 메우며, 퇴직수당도 전액 부담한다(공무원연금법 제66조·제67조·제71조).
    이 추계는 국가와 지방자치단체의 몫을 나누지 않는다.

history:
  1960: {en: The scheme begins., ko: 공무원연금 시행}
  1995:
    en: Contributions rise from 5.5% to 7.5% of pay in steps. A pension age of 60 is set for recruits from 1996.
    ko: 기여율·부담률을 5.5%에서 7.5%로 단계적 인상, 1996년 이후 임용자에게 지급개시연령 60세 적용
  2000:
    en: The subsidy is introduced. Contributions rise to 8.5%. Pensions follow prices, and rest on the last three years' pay.
    ko: 보전금 제도 도입, 기여율·부담률 8.5%로 인상, 연금액의 물가 연동, 산정 기준을 최종 3년 평균 보수로 변경
  2009:
    en: >-
      Pensions rest on career-average income, accruing at 1.9% a year. Contributions go to 7% of that wider income.
      For recruits from 2010 the pension age is 65 and the survivor's share 60%.
    ko: >-
      산정 기준을 전 기간 평균 기준소득월액으로 변경, 연금지급률 1.9%, 기여율·부담률은 기준소득월액의 7%로 단계적 인상,
      2010년 이후 임용자의 지급개시연령 65세와 유족연금 지급률 60%
  2015:
    en: >-
      Contributions go to 9% by 2020, the accrual rate to 1.7% by 2035 and the pension age to 65 by 2033. Part of the
      pension is redistributed, ten years' service qualifies, and pensions are frozen to 2020.
    ko: >-
      기여율·부담률 9%(2020년), 연금지급률 1.7%(2035년), 지급개시연령 65세(2033년)로 단계적 조정, 소득재분배 도입,
      수급요건을 10년으로 단축, 2020년까지 연금액 동결
history_source:
  en: Government Employees Pension Act and its addenda; KDI (2016), chapter 2
  ko: 공무원연금법과 그 부칙, KDI(2016) 제2장
