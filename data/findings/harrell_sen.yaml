- id: one-moment-power
  rank: 3
  class: error in the paper
  fault: paper
  title: The suggested approximation overstates the power of the test
  printed: >-
    The text finds the two approximations very similar, and suggests the one-moment one for its
    simplicity. Both columns are computed correctly; the fault is in this advice.
  right: >-
    They part at high correlation. The two-moment approximation is never out by more than
    {{ e.worst.two_moment.error | abs | fixed(3) }} on our grid, and the one-moment one by up to
    {{ e.worst.one_moment.error | abs | fixed(3) }}.
  consequence: >-
    At n = 20, k = 10 and ρ = 0.9 the approximation promises a power of
    {{ claim('table-iii.20_10_0.9.one_moment').reproduced | fixed(2) }} where the truth is
    {{ claim('table-iii.20_10_0.9.one_moment').best | fixed(2) }}, so a study planned with it misses
    the effect about twice as often as intended.
  evidence:
    - >-
      Numerical integration of (6.12) gives
      {{ claim('table-iii.20_10_0.9.one_moment').best | fixed(4) }} at n = 20, k = 10 and ρ = 0.9.
    - >-
      Simulation gives {{ claim('table-iii.20_10_0.9.simulated').reproduced | fixed(4) }}, and the
      paper's own simulation {{ claim('table-iii.20_10_0.9.simulated').printed }}.
  discusses: ["table-iii.*.one_moment"]

- id: quadratic-estimator
  rank: 4
  class: misprint
  fault: paper
  title: As printed, the unbiased estimator of section 3 is badly biased
  printed: Equation (3.5) has 1 as the first term in its braces, and (3.4) has ρ.
  right: >-
    The mean ū of the normal scores for 1, and ρ² for ρ. The second does not change the estimator,
    and may be the scan's.
  consequence: >-
    In the three designs that we tried, the estimator built from the printed (3.5) averages from
    {{ result('harrell_sen/equations.json').quadratic | map(attribute='as_printed') | min | fixed(2) }} to
    {{ result('harrell_sen/equations.json').quadratic | map(attribute='as_printed') | max | fixed(2) }}
    times the variance it should estimate. The paper's tables do not use it.
  evidence:
    - "Against the residual variance by matrices, (3.5) {{ residuals('3.5', 0) }}."
    - "Against the variance that follows from (3.2), it {{ residuals('3.5', 1) }}."
    - >-
      In simulation the corrected estimator averages from
      {{ result('harrell_sen/equations.json').quadratic | map(attribute='corrected') | min | fixed(3) }} to
      {{ result('harrell_sen/equations.json').quadratic | map(attribute='corrected') | max | fixed(3) }}
      times the variance.
  equations: ["3.4", "3.5"]

- id: critical-value
  rank: 16
  class: error in the paper
  fault: paper
  title: The critical value for k = 50 has one degree of freedom too many
  printed: "{{ claim('table-iii.1000_50_0.true_critical').printed }}, as the true critical value of |r|."
  right: "{{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(3) }}, for k − 2 degrees of freedom."
  consequence: >-
    A test at the printed value has a level of about
    {{ result('harrell_sen/tables.json').critical['1000_50'].size_with_it | percent(1) }}, not 5%.
  evidence:
    - >-
      The F law of Theorem 6.1 gives
      {{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(4) }}. With k − 1 degrees of
      freedom it gives {{ result('harrell_sen/tables.json').critical['1000_50'].with_one_more_df | fixed(4) }}.
    - >-
      Simulation, which does not assume the theorem, gives
      {{ claim('table-iii.1000_50_0.estimated_critical').reproduced | fixed(4) }}.
  explains: [table-iii.1000_50_0.true_critical]

- id: slips-in-the-text
  rank: 19
  class: misprint
  fault: cannot tell
  title: Three statements have a wrong symbol
  printed: >-
    (6.11) has SX for SX². The footnote to section 6 equates EU* with E SY²/σY². Section 5 says
    that the bounds for μX and σX are free of ρ.
  right: SX²; k times that expectation; and the bounds for μY and σY, as section 4 says.
  consequence: None. The paper's tables use the right forms.
  evidence:
    - >-
      By one route each, (6.11) {{ residuals('6.11', 0) }}; the footnote
      {{ residuals('footnote, last equality', 0) }}; and the bounds for X
      {{ residuals('bounds for X free of ρ', 0) | replace('is off', 'are off') }}.
    - >-
      By a second route, (6.11) {{ residuals('6.11', 1) }}; the footnote
      {{ residuals('footnote, last equality', 1) }}; and the bounds for X
      {{ residuals('bounds for X free of ρ', 1) | replace('is off', 'are off') }}.
  equations: ["6.11", "footnote, last equality", "bounds for X free of ρ"]

- id: two-moment-last-digit
  rank: 23
  class: unexplained
  fault: cannot tell
  title: One two-moment power is a unit too high in its last digit
  printed: "{{ claim('table-iii.20_10_0.5.two_moment').printed }} at n = 20, k = 10, ρ = 0.5."
  right: "{{ claim('table-iii.20_10_0.5.two_moment').reproduced | fixed(6) }}, which rounds down."
  consequence: None.
  evidence:
    - >-
      Our value misses the rounding boundary by only
      {{ (claim('table-iii.20_10_0.5.two_moment').printed | float - claim('table-iii.20_10_0.5.two_moment').reproduced | float - claim('table-iii.20_10_0.5.two_moment').tolerance | float) | digits(1) }}.
      An F routine good to five decimals would explain it, but the paper does not name its routine.
  tried:
    - >-
      Starting from a and b rounded as printed, which gives
      {{ result('harrell_sen/tables.json').cells['20_10_0.5'].two_moment_from_printed_ab | fixed(6) }}.
  explains: [table-iii.20_10_0.5.two_moment]

- id: table-ii-scatter
  rank: 22
  class: unexplained
  fault: cannot tell
  title: Table II scatters a little more than its replicates should
  printed: Figures from 500 replicates a row.
  right: Each lies inside its own band. As a set they are somewhat far from ours.
  consequence: None beyond the table's own sampling error. Prefer the reproduced figures.
  evidence:
    - >-
      The rows' squared distances from our means add up to {{ e.table_ii.statistic | fixed(0) }} on
      {{ e.table_ii.df }} degrees of freedom (p = {{ e.table_ii.p | digits(1) }}). That may be chance.
  tried:
    - Allowing for rounding to three decimals, and for the correlations within a row.
    - >-
      Leaving out the furthest row (n = {{ e.furthest_row.n }}, ρ = {{ e.furthest_row.rho }}), which
      gives p = {{ e.other_rows.p | digits(1) }}. Choosing that row afterwards flatters the rest.
  discusses: ["table-ii.*"]
