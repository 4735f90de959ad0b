- id: one-moment-power
  rank: 6
  class: limit of the method
  fault: none
  title: The one-moment approximation overstates high powers
  printed: >-
    The authors offer two approximations to the power, and compute both correctly. They find them very similar,
    say that the two-moment one seems slightly better, and add that the simpler one might be
    preferred.
  right: >-
    {% set plan = result('harrell_sen/tables.json').planning[1:] %}Where the one-moment approximation gives 80%,
    the exact power in the paper's designs is {{ plan | map(attribute='one_moment') | min | percent }} to
    {{ plan | map(attribute='one_moment') | max | percent }}. Where the two-moment approximation gives 80%, it is
    no lower than {{ plan | map(attribute='two_moment') | min | percent(1) }}. Use that one, or the exact power.
  consequence: >-
    {% set plan = result('harrell_sen/tables.json').planning[1:] %}A study planned with the one-moment approximation
    stops after too few failures. The paper's designs reach such a power only at strong correlations, from
    {{ plan | map(attribute='rho') | min | fixed(2) }} upwards, and the authors' Table III does show the gap at $ρ = 0.9$.
  evidence:
    - >-
      At $n = 20$, $k = 10$ and $ρ = 0.9$, the one-moment approximation gives
      {{ claim('table-iii.20_10_0.9.one_moment').reproduced | fixed(4) }}. Numerical integration of (6.12) gives
      {{ claim('table-iii.20_10_0.9.one_moment').best | fixed(4) }}.
    - >-
      Our simulation of that case gives {{ claim('table-iii.20_10_0.9.simulated').reproduced | fixed(4) }}, and the
      paper's own simulation gives {{ claim('table-iii.20_10_0.9.simulated').printed }}.
  discusses: ["table-iii.*.one_moment"]

- id: gupta-efficiency
  rank: 23
  class: remark
  fault: none
  title: The estimates of $μ_Y$ and $σ_Y$ in the paper's simulation are not efficient
  printed: >-
    Section 5 asks for efficient estimates of $μ_Y$ and $σ_Y$, and section 6 takes them to be so. The
    simulation uses Gupta's linear estimates.
  right: >-
    {% set g = result('harrell_sen/equations.json').gupta %}{% set both = g | map(attribute='mu') | list + g | map(attribute='sigma') | list %}In
    the paper's designs, Gupta's estimates have efficiencies of only {{ both | min | percent }} to {{ both | max | percent }}.
    We take efficiency to be the bound in Table I over the exact variance.
  consequence: >-
    This concerns one choice in the simulation, and not the method, which allows any efficient estimates. With maximum
    likelihood for the lifetimes, the mean squared errors are usually smaller. The test uses neither estimate.
  evidence:
    - >-
      At $n = 1000$ and $ρ = 0$, the bound for $μ_Y$ is {{ claim('table-i.1000_50_0.v_mu_y').printed }}. The variance
      is {{ claim('table-ii.1000_50_0.v_mu_y').reproduced | fixed(3) }} in our simulation, and
      {{ claim('table-ii.1000_50_0.v_mu_y').printed }} in the paper's.
  equations: [premise of efficiency]

- id: quadratic-estimator
  rank: 8
  class: misprint
  fault: cannot tell
  title: As the scan has it, the unbiased estimator of section 3 is biased
  printed: In (3.5) the braces begin with 1, and (3.4) has the factor $ρ$.
  right: >-
    Replace the leading 1 by $\bar u$, the mean of the expected order statistics. In (3.4), replace $ρ$ by $ρ^2$, which does
    not change the estimator. Each is a single symbol, and no printed number depends on either.
  consequence: >-
    In the paper's three designs, at $ρ = 0$, the mean of the estimator built from the printed (3.5) is
    {{ result('harrell_sen/equations.json').quadratic | map(attribute='as_printed') | map('fixed', 1) | listed }}
    times the variance that it should estimate.

- id: critical-value
  rank: 17
  class: misprint
  fault: cannot tell
  title: The critical value for $k = 50$ is wrong in its last digit
  printed: The true 5% critical value of the sample correlation is given as {{ claim('table-iii.1000_50_0.true_critical').printed }}.
  right: With $k - 2$ degrees of freedom it is {{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(3) }}.
  consequence: >-
    A test at the printed value has a level of about
    {{ result('harrell_sen/tables.json').critical['1000_50'].size_with_it | percent(1) }}, not 5%.
  evidence:
    - >-
      The $F$ distribution of Theorem 6.1 gives {{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(4) }}.
      Simulation, which does not assume the theorem, gives
      {{ claim('table-iii.1000_50_0.estimated_critical').reproduced | fixed(4) }}.
    - >-
      One more degree of freedom, the only slip that we tried, would give
      {{ result('harrell_sen/tables.json').critical['1000_50'].with_one_more_df | fixed(4) }}. But a
      misread last digit would land on that value one time in nine.
  explains: [table-iii.1000_50_0.true_critical]
  question:
    look: Table III, the true critical value for $n = 1000$. Is it {{ claim('table-iii.1000_50_0.true_critical').printed }} or {{ claim('table-iii.1000_50_0.true_critical').reproduced | fixed(3) }}?
    answers: The first makes it the paper's error. The second removes the erratum.
    file: data/printed/harrell_sen/table-iii.csv

- id: slips-in-the-text
  rank: 23
  class: misprint
  fault: cannot tell
  title: Three statements have a wrong symbol
  printed: >-
    Equation (6.11) has $S_X$. The footnote to section 6 equates $EU^*$ with $ES_Y^2/σ_Y^2$. Section 5 says
    that the bounds for $μ_X$ and $σ_X$ do not depend on $ρ$.
  right: >-
    The first should be $S_X^2$. The second needs a factor $k$. The third is true of $μ_Y$ and $σ_Y$, as
    section 4 says.
  consequence: None. The paper's tables use the right forms.

- id: two-moment-last-digit
  rank: 27
  class: unexplained
  fault: cannot tell
  title: One two-moment power is a unit too high in its last digit
  printed: At $n = 20$, $k = 10$ and $ρ = 0.5$, it is {{ claim('table-iii.20_10_0.5.two_moment').printed }}.
  right: It is {{ claim('table-iii.20_10_0.5.two_moment').reproduced | fixed(7) }}, which rounds down.
  consequence: None.
  evidence:
    - >-
      It may have been rounded twice, first to five decimals and then to four. That gives
      {{ e.double_rounding.match }} of the {{ e.double_rounding.powers }} approximate powers as printed, this one
      included. This is the second of two ideas that we tried, and it would fit a given number by chance one time in twenty. It rests on this one cell, and a small error in the paper's routine for the $F$
      distribution would do as well.
  tried:
    - >-
      Starting from $a$ and $b$ rounded as printed, which gives
      {{ result('harrell_sen/tables.json').cells['20_10_0.5'].two_moment_from_printed_ab | fixed(6) }}.
  explains: [table-iii.20_10_0.5.two_moment]
  question:
    look: Table III, the two-moment power at $n = 20$ and $ρ = 0.5$. Is it {{ claim('table-iii.20_10_0.5.two_moment').printed }}?
    answers: If so, it stays unexplained. If it is one lower in the last digit, the erratum goes.
    file: data/printed/harrell_sen/table-iii.csv

- id: table-ii-scatter
  rank: 25
  class: unexplained
  fault: cannot tell
  title: Table II scatters a little more than its number of replicates would suggest
  printed: Each row is said to come from 500 simulated samples.
  right: >-
    Taken singly, each figure is consistent with our much larger simulation. Taken together, they are somewhat
    further from it than chance would usually put them ($p$ = {{ e.table_ii.p | digits(1) }}).
  consequence: None beyond the table's own sampling error. Prefer the reproduced figures.
  evidence:
    - >-
      The rows' squared Mahalanobis distances from our means add up to {{ e.table_ii.statistic | fixed(0) }} on
      {{ e.table_ii.df }} degrees of freedom ($p$ = {{ e.table_ii.p | digits(1) }}). That may be chance.
    - >-
      The excess lies wholly at $n = 20$, where the sum is {{ e.smallest_design.statistic | fixed(1) }} on
      {{ e.smallest_design.df }} degrees of freedom ($p$ = {{ e.smallest_design.p | digits(1) }}). That $p$-value
      overstates the evidence, because we picked this design after seeing all {{ e.designs }}. The other designs give
      {{ e.other_designs.statistic | fixed(1) }} on {{ e.other_designs.df }}.
  tried:
    - Allowing for rounding to three decimals, and for the correlations within a row. The sums above do both.
    - A divisor of 500 in the variances, in place of 499, which makes the sum {{ e.divisor_500.statistic | fixed(0) }}.
    - Figures cut short instead of rounded, which makes it {{ e.cut_not_rounded.statistic | fixed(0) }}.
    - >-
      Samples shared between the rows of a design. They were not shared, or the columns about $Y$ would
      be the same down each block.
  discusses: ["table-ii.*"]
  question:
    look: Table II, the block for $n = 20$, and the number of simulated samples, which we read as 500.
    answers: A few misread digits, or fewer samples, would remove the excess scatter. Otherwise it stays unexplained.
    file: data/printed/harrell_sen/table-ii.csv

- id: quadratic-efficiency
  rank: 16
  class: limit of the method
  fault: none
  title: Under heavy censoring, the simple estimator (3.3) is far from optimal
  printed: >-
    Section 3 reports, from simulations, that the optimal quadratic estimator of $σ_X^2$ has little to gain over
    (3.3). It does not say which designs were simulated.
  right: >-
    {% set light, heavy = e.quadratic[0], e.quadratic[-1] %}That holds when {{ light.k | count }} of {{ light.n | count }} units
    fail, where (3.3) has a relative efficiency of {{ light.exact_efficiency | percent }} at $ρ = 0$. When
    {{ heavy.k | count }} of {{ heavy.n | count }} fail, as in the paper's later tables, it has only {{ heavy.exact_efficiency | percent }}.
    Both figures use the corrected (3.5).
  consequence: >-
    It matters only to someone who has the concomitants without the lifetimes. The paper's tables, its modified
    estimates and its test do not use (3.3).
  evidence:
    - >-
      {% set heavy = e.quadratic[-1] %}At $n$ = {{ heavy.n | count }} and $ρ = 0$, the exact variance of (3.3) is
      {{ heavy.exact_variance_simple | fixed(3) }} times $σ_X^4$, and that of the optimal estimator is
      {{ heavy.exact_variance_optimal | fixed(3) }} times.
    - >-
      {% set heavy = e.quadratic[-1] %}Simulation of that design gives an efficiency of {{ heavy.efficiency | percent(1) }}, with a
      standard error of {{ heavy.efficiency_mcse | percent(1) }}. At $ρ$ = {{ heavy.strongest_rho | brief }} it gives
      {{ heavy.efficiency_at_strongest | percent }}.
