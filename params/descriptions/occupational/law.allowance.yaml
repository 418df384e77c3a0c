# What the report says instead where the law has a retirement allowance.
format: 1

left_out:
  en: Disability and divided pensions are not modelled, and service bought in is a mean by sex. The retirement allowance is outside outgo and debt.
  ko: 장해연금과 분할연금은 추계하지 않았고, 군복무 산입과 재직기간 합산은 성별 평균 기간으로 반영하였다. 퇴직수당은 지출과 연금부채에 포함하지 않는다.

notes:
  debt:
    en: The retirement allowance is not included.
    ko: 퇴직수당은 포함하지 않는다.
