- id: one-moment-power
  rank: 6
  class: limit of the method
  fault: none
  title: The one-moment approximation overstates high powers
  printed: >-
    The authors offer two approximations, and compute both correctly. They find them very similar,
    say that the two-moment one seems slightly better, and add that the simpler one might be
    preferred. Their own Table III shows the gap at ρ = 0.9.
  right: >-
    Over Table III's {{ e.approximations.cells }} cells with ρ above 0, the one-moment error has a
    median of {{ e.approximations.median[0] | fixed(4) }} and reaches
    {{ e.approximations.worst[0] | fixed(3) }}. The two-moment error has a median of
    {{ e.approximations.median[1] | fixed(4) }} and reaches {{ e.approximations.worst[1] | fixed(3) }}.
    The simpler one is the nearer in {{ e.approximations.one_is_better }} cells.
  consequence: >-
    None at low power. Where it promises 80%, the one-moment approximation is too high by
    {{ e.approximations.at_80[0] | fixed(2) }} to {{ e.approximations.at_80[1] | fixed(2) }} in the
    paper's three designs. In its worst cell it gives
    {{ claim('table-iii.20_10_0.9.one_moment').reproduced | fixed(2) }} for
    {{ claim('table-iii.20_10_0.9.one_moment').best | fixed(2) }}.
  evidence:
    - >-
      Numerical integration of (6.12) gives
      {{ claim('table-iii.20_10_0.9.one_moment').best | fixed(4) }} in that cell, n = 20, k = 10 and ρ = 0.9.
    - >-
      Simulation gives {{ claim('table-iii.20_10_0.9.simulated').reproduced | fixed(4) }}, and the
      paper's own simulation {{ claim('table-iii.20_10_0.9.simulated').printed }}.
  discusses: ["table-iii.*.one_moment"]

- id: quadratic-estimator
  rank: 8
  class: misprint
  fault: cannot tell
  title: As the scan has it, the unbiased estimator of section 3 is biased
  printed: Equation (3.5) has 1 as the first term in its braces, and (3.4) has ρ.
  right: >-
    The mean ū of the normal scores for 1, and ρ² for ρ. The second does not change the estimator.
    Each is a lone symbol, and no printed number uses either.
  consequence: >-
    {% set means = result('harrell_sen/equations.json').quadratic | map(attribute='as_printed') | sort %}In
    the three designs that we tried, the estimator built from the printed (3.5) averages
    {{ means | map('fixed', 2) | join(', ') }} times the variance that it should estimate.
  evidence:
    - >-
      In the same simulations the corrected estimator averages
      {{ result('harrell_sen/equations.json').quadratic | map(attribute='corrected') | sort | map('fixed', 3) | join(', ') }}
      times the variance.

- id: critical-value
  rank: 17
  class: misprint
  fault: cannot tell
  title: The critical value for k = 50 is wrong in its last digit
  printed: "{{ claim('table-iii.1000_50_0.true_critical').printed }}, as the true critical value of |r|."
  right: "{{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(3) }}, for k − 2 degrees of freedom."
  consequence: >-
    A test at the printed value has a level of about
    {{ result('harrell_sen/tables.json').critical['1000_50'].size_with_it | percent(1) }}, not 5%.
  evidence:
    - >-
      The F law of Theorem 6.1 gives {{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(4) }},
      and simulation, which does not assume the theorem,
      {{ claim('table-iii.1000_50_0.estimated_critical').reproduced | fixed(4) }}.
    - >-
      One more degree of freedom, the only slip that we tried, gives
      {{ result('harrell_sen/tables.json').critical['1000_50'].with_one_more_df | fixed(4) }}. But a
      misread last digit would hit that value one time in nine.
  explains: [table-iii.1000_50_0.true_critical]

- id: slips-in-the-text
  rank: 23
  class: misprint
  fault: cannot tell
  title: Three statements have a wrong symbol
  printed: >-
    (6.11) has SX for SX². The footnote to section 6 equates EU* with E SY²/σY². Section 5 says
    that the bounds for μX and σX are free of ρ.
  right: SX²; k times that expectation; and the bounds for μY and σY, as section 4 says.
  consequence: None. The paper's tables use the right forms.

- id: two-moment-last-digit
  rank: 27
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
  rank: 25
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
    - >-
      The excess lies wholly at n = 20, with {{ e.smallest_design.statistic | fixed(1) }} on
      {{ e.smallest_design.df }} against {{ e.other_designs.statistic | fixed(1) }} on
      {{ e.other_designs.df }} elsewhere. Its p of {{ e.smallest_design.p | digits(1) }} flatters it, since
      we chose that design of {{ e.designs }} afterwards. The furthest row has
      n = {{ e.furthest_row.n }} and ρ = {{ e.furthest_row.rho }}.
  tried:
    - Allowing for rounding to three decimals, and for the correlations within a row.
    - "A divisor of 500 in the variances, which makes the sum {{ e.divisor_500.statistic | fixed(0) }}."
    - "Figures cut short and not rounded, which makes it {{ e.cut_not_rounded.statistic | fixed(0) }}."
    - >-
      Samples shared between the rows of a design. They were not, for the columns about Y would
      then be the same down each block.
  discusses: ["table-ii.*"]
