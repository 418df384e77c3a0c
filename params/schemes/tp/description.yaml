# What the report says of the Teachers' Pension. The model's own words are in its engine's file.
format: 1
extends: descriptions/across-schemes.yaml

coverage:
  en: It covers the teachers and clerical staff of private schools. Its benefits follow the civil servants' Act.
  ko: 적용 대상은 사립학교의 교원과 사무직원이며, 급여는 공무원연금법을 준용한다.
financing:
  en: >-
    Members pay half of the contributions. For clerical staff the school corporation pays the other half. For teachers it
    shares that half with the state: today, of nine points, the corporation pays 5.294 and the state 3.706. Surpluses go
    into the fund. The state may cover a shortfall, but need not (Pension for Private School Teachers and Staff Act,
    Arts 44, 46, 47 and 53-7).
  ko: >-
    부담금의 절반은 교직원 본인이 낸다. 나머지 절반은 사무직원의 경우 학교법인이 전액을 내고, 교원의 경우 학교법인과 국가가
    나누어 낸다(현행 9% 중 법인 5.294%, 국가 3.706%). 수지 흑자는 기금에 적립한다. 국가는 부족액을 지원할 수 있으나 그 의무는
    없다(사립학교교직원 연금법 제44조·제46조·제47조·제53조의7).

history:
  1975: {en: The scheme begins., ko: 사학연금 시행}
  1995:
    en: Contributions rise in steps. A pension age of 60 is set for recruits from 1996.
    ko: 부담률의 단계적 인상, 1996년 이후 임용자에게 지급개시연령 60세 적용
  2000:
    en: Contributions rise again. Pensions follow prices, and rest on the last three years' pay.
    ko: 부담률 인상, 연금액의 물가 연동, 산정 기준을 최종 3년 평균 보수로 변경
  2009:
    en: >-
      Pensions rest on career-average income, accruing at 1.9% a year. For recruits from 2010 the pension age is 65 and
      the survivor's share 60%.
    ko: 산정 기준을 전 기간 평균 기준소득월액으로 변경, 연금지급률 1.9%, 2010년 이후 임용자의 지급개시연령 65세와 유족연금 지급률 60%
  2015:
    en: >-
      Members' contributions go to 9% by 2020, the accrual rate to 1.7% by 2035 and the pension age to 65 by 2033. Part of
      the pension is redistributed, ten years' service qualifies, and pensions are frozen to 2020.
    ko: >-
      개인부담률 9%(2020년), 연금지급률 1.7%(2035년), 지급개시연령 65세(2033년)로 단계적 조정, 소득재분배 도입,
      수급요건을 10년으로 단축, 2020년까지 연금액 동결
history_source:
  en: Pension for Private School Teachers and Staff Act, and the Government Employees Pension Act that it follows; KDI (2016), chapter 2
  ko: 사립학교교직원 연금법과 그 법이 준용하는 공무원연금법, KDI(2016) 제2장

notes:
  balance_sheet:
    en: >-
      The members are not the state’s employees, and the state’s balance sheet does not carry this liability.
      For their employers it is an employee benefit, measured as IPSAS 39 measures one.
    ko: >-
      재직자는 국가와 고용 관계에 있지 않으므로 국가는 이 부채를 재정상태표에 인식하지 않는다.
      고용주에게는 종업원급여에 해당하므로 IPSAS 39와 같은 방법으로 측정하였다.
