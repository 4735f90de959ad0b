- id: staged-information
  rank: 1
  class: error in the paper
  fault: paper
  title: The appendix does not give the variances of the estimates
  printed: >-
    Two errors. (3.8) lets a withdrawn unit fail by the end with probability pT − pj, and (3.4) to
    (3.7) are built on it. Apart from that, (3.6) gives the failures lost by a withdrawal the mean
    of all failures, those before the stage included.
  right: >-
    A withdrawn unit is known to have survived to its stage, so divide by 1 − pj. And the lost
    failures lie between the stage and the end, as (3.5) already allows. Apply both corrections or
    neither, since the two errors partly cancel.
  consequence: >-
    Over the appendix's {{ result('iyer_singh/appendix.json').rows }} designs, a printed variance is
    typically off by {{ e.variance_median | percent(1) }}. The extremes are
    {{ (-e.variance_error[0]) | percent }} too small and {{ e.variance_error[1] | percent }} too
    large, so a trial with many withdrawals may be planned with too few units. The estimates
    themselves are unaffected.
  evidence:
    - >-
      {% set v = result('iyer_singh/appendix.json').variants %}Of the {{ e.cells }} cells,
      {{ v[0].off }} are off by over 5% as printed, {{ v[1].off }} with the conditioning alone,
      {{ v[2].off }} with the other correction alone, and {{ v[3].off }} with both.
    - >-
      The simulated variances of the estimator lie within {{ e.largest_z.corrected | fixed(1) }}
      Monte Carlo standard errors of the corrected cells, and up to
      {{ e.largest_z.as_printed | fixed(0) }} from the printed formulas.
    - >-
      In {{ result('iyer_singh/appendix.json').rows_that_gain }} designs the printed matrix holds
      more information, about some combination of m and σ, than a trial with no withdrawals.
  blame: >-
    The appendix was computed from the wrong forms. As we read them, they give every cell but one
    to within {{ e.formula_gap | percent(2) }}.
  discusses: ["appendix.*"]

- id: example-standard-errors
  rank: 3
  class: error in the paper
  fault: paper
  title: The example's standard errors are too large
  printed: >-
    {{ claim('example.average.se_m').printed }} for m and
    {{ claim('example.average.se_sigma').printed }} for σ.
  right: >-
    {{ claim('example.average.se_m').best | fixed(5) }} and
    {{ claim('example.average.se_sigma').best | fixed(5) }}, from the corrected information.
  consequence: >-
    An interval for σ taken from the example is
    {{ (claim('example.average.se_sigma').printed | float / claim('example.average.se_sigma').best | float - 1) | percent }}
    too wide. Someone who checked a program against the example would think a right program wrong.
  evidence:
    - >-
      The paper's own formulas give {{ claim('example.average.se_m').reproduced | fixed(5) }} and
      {{ claim('example.average.se_sigma').reproduced | fixed(5) }}.
    - >-
      The observed information, which uses none of them, gives
      {{ result('iyer_singh/example.json').observed_errors.mu | fixed(5) }} and
      {{ result('iyer_singh/example.json').observed_errors.sigma | fixed(5) }}.
    - >-
      One slip gives both printed values to {{ e.standard_errors.gap | digits(1) }}: a term
      {{ e.standard_errors.route }}, which the chapter shows. We found it by a search of
      {{ e.standard_errors.single }} single slips and readings, of which the next best misses by
      {{ e.standard_errors.next | digits(1) }}. The chance of an accidental hit within the allowance is at most about
      {{ e.standard_errors.chance_single | percent }} among those, but
      {{ e.standard_errors.chance | percent }} among the {{ e.standard_errors.tried | count }} that
      include pairs of slips, which we also tried. It is a likely cause, not a proved one.
  blame: Both numbers depart from the formulas in several digits, and by amounts that one slip links.
  explains: [example.average.se_m, example.average.se_sigma]

- id: appendix-misprint
  rank: 18
  class: misprint
  fault: cannot tell
  title: One cell of the appendix has a wrong digit
  printed: >-
    σ11 = {{ claim('appendix.0.7_0.2_0.05.sigma11').printed }} at pT = 0.7, p1 = 0.2, n1/N = 0.05.
  right: >-
    The paper's formulas give {{ claim('appendix.0.7_0.2_0.05.sigma11').reproduced | fixed(5) }},
    and the corrected ones {{ claim('appendix.0.7_0.2_0.05.sigma11').best | fixed(5) }}.
  consequence: A variance read from this one cell is too small.
  evidence:
    - >-
      The formulas give the other {{ e.cells - 1 }} cells to within
      {{ e.formula_gap | percent(2) }}.
    - >-
      The printed column otherwise falls as p1 rises, and this cell's neighbours in it read
      {{ claim('appendix.0.7_0.1_0.05.sigma11').printed }} and
      {{ claim('appendix.0.7_0.3_0.05.sigma11').printed }}.
  explains: [appendix.0.7_0.2_0.05.sigma11]

- id: cross-derivative
  rank: 13
  class: misprint
  fault: cannot tell
  title: Equation (3.3) has lost a factor
  printed: The last term of the mixed second derivative lacks the factor AT/σ².
  right: It is restored below. (3.6), which follows from (3.3), has it.
  consequence: Standard errors computed from the observed information as it stands are wrong.

- id: appendix-deviates
  rank: 20
  class: error in the paper
  fault: paper
  title: The appendix was computed with slightly wrong normal deviates
  printed: >-
    {{ e.deviates.differs }} cells, {{ e.deviates.differs_in_last_block }} of them in the block
    pT = 0.9, are further from the paper's formulas than four-decimal tables allow.
  right: >-
    They follow from taking the 90%, 80%, 70% and 60% points of the normal law as
    {{ e.deviates.levels | map(attribute='fitted') | map('fixed', 4) | join(', ') }}, in place of
    {{ e.deviates.levels | map(attribute='exact') | map('fixed', 5) | join(', ') }}.
  consequence: The last two printed decimals of the appendix mean little. No conclusion changes.
  evidence:
    - >-
      We fitted these four deviates to {{ e.deviates.cells }} cells by least squares, and kept the
      best of the {{ e.deviates.roundings }} ways to round them to four decimals.
      All five decimals match in {{ e.deviates.matches[0] }} cells with exact deviates, in
      {{ e.deviates.matches[1] }} with the first fitted one, and in {{ e.deviates.matches[2] }} with
      all four.
    - >-
      The block pT = 0.9 puts the first deviate at {{ e.deviates.from_last_block | fixed(5) }}. The
      other blocks, where it enters only through p1 = 0.1, put it at
      {{ e.deviates.from_other_blocks | fixed(5) }}.
    - >-
      With the fitted deviates, {{ e.deviates.remaining }} of the {{ e.deviates.differs }} cells are
      still outside the allowance. A fitted input proves less than a printed one, so all keep the
      verdict "differs".
  blame: A scan misreads digits one by one. It cannot shift a whole block as one input would.
  explains_listed_in: iyer_singh-cells.csv

- id: largest-withdrawal
  rank: 22
  class: error in the paper
  fault: paper
  title: The footnote's bound on withdrawals is too strict
  printed: The share withdrawn at a stage cannot exceed 1 − pT.
  right: Any unit still working at the stage can be withdrawn, and those are a share 1 − pj.
  consequence: Slight. The appendix leaves out designs that are possible.
  blame: The text gives the same range, and every block of the appendix stops at it.
