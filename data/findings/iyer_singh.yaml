- id: staged-information
  rank: 1
  class: error in the paper
  fault: paper
  title: The appendix does not give the variances of the estimates
  printed: >-
    The information matrix has two errors. First, (3.8) implies that a unit withdrawn at stage $j$ would
    have failed by the end with probability $p_T - p_j$, and (3.4) to (3.7) are built on that. Second,
    (3.6) gives the failures that a withdrawal prevents us from seeing the mean of all failures,
    including those before the withdrawal.
  right: >-
    A withdrawn unit is known to have survived to its stage, so the probability is
    $(p_T - p_j)/(1 - p_j)$. The unseen failures would have fallen between the stage and the end, as (3.5)
    already allows. The two errors partly cancel, so it is worse to correct one than neither.
  consequence: >-
    Over the appendix's {{ result('iyer_singh/appendix.json').rows }} designs, the median error of a
    printed variance is {{ e.variance_median | percent(1) }}. At worst a variance is
    {{ (-e.variance_error[0]) | percent }} too small, with {{ e.withdrawn_at_extremes[0] | percent }} of the units withdrawn, or
    {{ e.variance_error[1] | percent }} too large, with {{ e.withdrawn_at_extremes[1] | percent }} withdrawn. So a
    trial with many early withdrawals may be planned with too few units. The estimates themselves are not
    affected.
  evidence:
    - >-
      {% set v = result('iyer_singh/appendix.json').variants %}The printed formulas are more than 5% off in
      {{ v[0].off }} of the {{ e.cells }} cells. That becomes {{ v[1].off }} with the first correction
      alone, {{ v[2].off }} with the second alone, and {{ v[3].off }} with both.
    - >-
      We simulated the estimator. Its variances lie within {{ e.largest_z.corrected | fixed(1) }}
      Monte Carlo standard errors of the corrected values, and up to
      {{ e.largest_z.as_printed | fixed(0) }} standard errors from the printed formulas.
    - >-
      In {{ result('iyer_singh/appendix.json').rows_that_gain }} designs the printed matrix implies that
      withdrawing units adds information about some combination of $m$ and $σ$, which is impossible.
  blame: >-
    The appendix was computed from the wrong formulas. As we read them, they give every cell but one
    to within {{ e.formula_gap | percent(2) }}.
  discusses: ["appendix.*"]

- id: iteration-diverges
  rank: 2
  class: limit of the method
  fault: none
  title: Under heavy censoring, the iteration moves away from the solution
  printed: >-
    The paper expects the best estimates to come from repeating its cycle of (2.b.7) and (2.b.6). It reports that
    in its example the seventh cycle was worse than the average of the first two, and does not say why.
  right: >-
    {% set limits = result('iyer_singh/convergence.json') %}Each cycle overshoots. With no withdrawals, the swings
    grow once fewer than {{ limits.least_failing.plain | percent(1) }} of the units fail. Averaging each cycle's start and
    result lowers that bound to {{ limits.least_failing.averaged | percent(1) }}.
  consequence: >-
    The iteration diverges in {{ e.convergence.diverging }} of the {{ e.convergence.designs }} designs of the paper's own
    appendix. A program should average at every cycle, or use Newton's method.
  evidence:
    - >-
      On exact population moments, the Jacobian of a cycle has an eigenvalue below −1 in those
      {{ e.convergence.diverging }} designs. The lowest is {{ e.convergence.worst | fixed(2) }}. In the paper's example it is
      {{ result('iyer_singh/convergence.json').example_eigenvalue | fixed(2) }}.
    - >-
      On simulated trials, the iteration reached the maximum {{ e.convergence.solved_where_diverging | percent }} of the time
      in those designs, and {{ e.convergence.solved_elsewhere | percent }} of the time in the others. With averaging it did so
      {{ e.convergence.solved_by_averaging | percent }} of the time over all of them.

- id: example-standard-errors
  rank: 3
  class: error in the paper
  fault: paper
  title: The example's standard errors are too large
  printed: >-
    They are {{ claim('example.average.se_m').printed }} for $m$ and
    {{ claim('example.average.se_sigma').printed }} for $σ$.
  right: >-
    The corrected information gives {{ claim('example.average.se_m').best | fixed(5) }} and
    {{ claim('example.average.se_sigma').best | fixed(5) }}. We conjecture that the authors reversed the sign of the term
    ${{ e.standard_errors.term }}$ in (3.5). That slip gives both printed values. It is the best of
    {{ e.standard_errors.single }} single slips that we tried, so it could be a chance hit with probability
    {{ e.standard_errors.chance_single | percent }}. If we count pairs of slips too, there were
    {{ e.standard_errors.tried | count }} candidates, and the probability is {{ e.standard_errors.chance | percent }}.
  consequence: >-
    An interval for $σ$ taken from the example is
    {{ (claim('example.average.se_sigma').printed | float / claim('example.average.se_sigma').best | float - 1) | percent }}
    too wide. Someone who checked a correct program against the example would think it wrong.
  evidence:
    - >-
      The paper's own formulas give {{ claim('example.average.se_m').reproduced | fixed(5) }} and
      {{ claim('example.average.se_sigma').reproduced | fixed(5) }}.
    - >-
      The observed information, which uses none of those formulas, gives
      {{ result('iyer_singh/example.json').observed_errors.mu | fixed(5) }} and
      {{ result('iyer_singh/example.json').observed_errors.sigma | fixed(5) }}.
    - >-
      The conjectured slip gives both printed values to within {{ e.standard_errors.gap | digits(1) }}. The next best
      single slip misses by {{ e.standard_errors.next | digits(1) }}.
  blame: >-
    The scan has not misread the inputs, since the same inputs reproduce the paper's second cycle and all its
    residuals. And both standard errors are wrong in several digits, where the scan misreads single ones.
  explains: [example.average.se_m, example.average.se_sigma]

- id: appendix-misprint
  rank: 18
  class: misprint
  fault: cannot tell
  title: One cell of the appendix has a wrong digit
  printed: >-
    At $p_T = 0.7$, $p_1 = 0.2$ and $n_1/N = 0.05$, the variance $σ_{11}$ is
    {{ claim('appendix.0.7_0.2_0.05.sigma11').printed }}.
  right: >-
    The paper's formulas give {{ claim('appendix.0.7_0.2_0.05.sigma11').reproduced | fixed(5) }},
    and the corrected formulas {{ claim('appendix.0.7_0.2_0.05.sigma11').best | fixed(5) }}.
  consequence: A variance read from this one cell is too small.
  evidence:
    - >-
      The paper's formulas give the other {{ e.cells - 1 }} cells to within
      {{ e.formula_gap | percent(2) }}.
    - >-
      Elsewhere the printed values fall steadily as $p_1$ rises. This one should lie between its neighbours,
      {{ claim('appendix.0.7_0.1_0.05.sigma11').printed }} and
      {{ claim('appendix.0.7_0.3_0.05.sigma11').printed }}.
  explains: [appendix.0.7_0.2_0.05.sigma11]
  question:
    look: >-
      The appendix, at $p_T = 0.7$, $p_1 = 0.2$ and $n_1/N = 0.05$. Is $σ_{11}$
      {{ claim('appendix.0.7_0.2_0.05.sigma11').printed }}, or near {{ claim('appendix.0.7_0.2_0.05.sigma11').reproduced | fixed(5) }}?
    answers: The first makes it the paper's misprint. The second removes the erratum.
    file: data/printed/iyer_singh/appendix.csv

- id: cross-derivative
  rank: 13
  class: misprint
  fault: cannot tell
  title: Equation (3.3) has lost a factor
  printed: The last term of the mixed second derivative lacks the factor $A_T/σ^2$.
  right: The factor belongs there. Equation (3.6), which follows from (3.3), has it.
  consequence: Standard errors computed from the observed information as printed are wrong.

- id: appendix-deviates
  rank: 20
  class: conjecture
  fault: conjecture
  title: The appendix may have been computed with slightly wrong normal quantiles
  printed: >-
    In {{ e.deviates.differs }} cells, the printed value is further from the paper's own formulas than the
    use of four-decimal normal tables could explain. Of these, {{ e.deviates.differs_in_last_block }} have
    $p_T = 0.9$.
  right: >-
    The 90%, 80%, 70% and 60% points of the normal distribution are
    {{ e.deviates.levels | map(attribute='exact') | map('fixed', 5) | join(', ') }}. The printed cells follow
    if they were taken as {{ e.deviates.levels | map(attribute='fitted') | map('fixed', 4) | join(', ') }}. We fitted those four values to the cells by least squares,
    and kept the best of {{ e.deviates.roundings }} roundings. Nothing in the paper confirms them.
  consequence: >-
    The last two printed decimals of the appendix mean little. The same cells have a much larger error, from the
    wrong information matrix.
  evidence:
    - >-
      With exact quantiles, all five decimals match in {{ e.deviates.matches[0] }} of {{ e.deviates.cells }} cells. That rises to
      {{ e.deviates.matches[1] }} with the first fitted quantile, and to {{ e.deviates.matches[2] }} with
      all four. There are {{ e.deviates.candidates | count }} sets of four-decimal quantiles within 0.001 of the true
      ones. If cells matched independently, as often as they do with exact quantiles, the chance that any set would match so many
      is below {{ e.deviates.chance | digits(1) }}. So the errors have a pattern, though it could have another cause.
    - >-
      Two separate sets of cells agree on the 90% point. Those with $p_T = 0.9$ put it at
      {{ e.deviates.from_last_block | fixed(5) }}. The others, which use it only through $p_1 = 0.1$, put
      it at {{ e.deviates.from_other_blocks | fixed(5) }}.
    - >-
      With the fitted quantiles, {{ e.deviates.remaining }} of the {{ e.deviates.differs }} cells remain
      outside their tolerance. We still count them all as differing, because we chose these inputs to fit.
  blame: A scan misreads digits one by one. It cannot shift a whole block of cells, as one wrong input does.
  explains_listed_in: iyer_singh-cells.csv
  question:
    look: The appendix and the references. Do they name the normal table that was used, and does that table give the 90% point as 1.282?
    answers: If so, the conjecture gains a source, and the cells become the paper's error. No corrected value changes.
    file: data/findings/iyer_singh.yaml

- id: largest-withdrawal
  rank: 22
  class: error in the paper
  fault: paper
  title: The footnote's bound on withdrawals is too strict
  printed: The proportion of units withdrawn at a stage is said to be at most $1 - p_T$.
  right: Any unit that is still working can be withdrawn, and at the first stage those are a proportion $1 - p_j$.
  consequence: Slight. The appendix leaves out some designs that are possible.
  blame: The text gives the same bound, and every block of the appendix stops at it.
