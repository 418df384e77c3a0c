# What the report says instead where the law has an old formula.
format: 1

benefit:
  en: |-
    Service under the old formula earns a pension $P_0$ on final pay. Each later year $s$ adds its accrual rate $a_s$ of the
    member's average revalued income $B$, scaled by the transition factor $k$:

    $$P = P_0 + k B \sum_s a_s$$

    Where the law redistributes, part of the rate applies to an income that lies between $B$ and all members' average.
    Those who leave before they qualify get a lump sum, or link their service to the National Pension.
  ko: |-
    종전 산식이 적용되는 재직기간에는 최종 보수를 기준으로 한 연금 $P_0$이 발생한다. 그 이후에는 재평가한 평균기준소득월액
    $B$에 이행률 $k$와 연도별 연금지급률 $a_s$를 곱한 금액이 해마다 더해진다.

    $$P = P_0 + k B \sum_s a_s$$

    소득재분배가 적용되는 기간에는 연금지급률의 일부에 본인 소득과 전체 평균소득을 함께 반영한다. 수급요건을 채우지 못하고
    퇴직하면 일시금을 받거나 재직기간을 국민연금과 연계한다.
