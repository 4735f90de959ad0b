- id: staged-information
  rank: 1
  class: error in the paper
  fault: paper
  title: The appendix does not give the variances of the estimates
  printed: >-
    Equation (3.8) lets a withdrawn unit fail by the end with probability pT − pj. Equations (3.4)
    to (3.7) and the whole appendix are built on it.
  right: >-
    A unit withdrawn at a stage is known to have survived to it, so the probability is
    (pT − pj)/(1 − pj). The mean and mean square of the failures change for the same reason.
  consequence: >-
    The printed variances run from {{ (-e.variance_error[0]) | percent }} too small to
    {{ e.variance_error[1] | percent }} too large, so a trial planned from them may have too few units.
    The estimates themselves are unaffected.
  evidence:
    - >-
      Against the information in closed form, (3.5) {{ residuals('3.5', 0) }}.
    - >-
      Against the variance of the score by quadrature, (3.5) {{ residuals('3.5', 1) }}.
    - >-
      The simulated variances of the estimator lie within {{ e.largest_z.corrected | fixed(1) }}
      Monte Carlo standard errors of the corrected cells, and up to
      {{ e.largest_z.as_printed | fixed(0) }} from the printed formulas.
    - >-
      The scan is not at fault: the formulas as we read them give every cell but one to within
      {{ e.formula_gap | percent(2) }}.
  equations: ["3.4", "3.5", "3.6", "3.7", "3.8"]
  discusses: ["appendix.*"]

- id: example-standard-errors
  rank: 7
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
      One slip gives both printed values to {{ e.standard_errors[0].gap | digits(1) }}: the term
      {{ e.standard_errors[0].route }}. We found it by searching over changes to one or two terms.
      Of the {{ e.standard_errors | length }} single slips and readings that the workflow tries,
      the next best misses by {{ e.standard_errors[1].gap | digits(1) }}.
  explains: [example.average.se_m, example.average.se_sigma]

- id: appendix-misprint
  rank: 15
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
  rank: 12
  class: misprint
  fault: paper
  title: Equation (3.3) has lost a factor
  printed: The last term of the mixed second derivative is (N − k − n){1 + ηT(AT − ηT)}.
  right: That term times AT/σ². The next equations use the right form.
  consequence: Standard errors computed from the observed information as printed are wrong.
  evidence:
    - "Against a numerical second derivative, it {{ residuals('3.3', 0) }}."
    - "Against the library's analytic derivative, it {{ residuals('3.3', 1) }}."
  equations: ["3.3"]

- id: appendix-deviates
  rank: 18
  class: error in the paper
  fault: paper
  title: The appendix was computed with a three-decimal deviate
  printed: >-
    {{ e.deviates.differs }} cells, {{ e.deviates.differs_in_last_block }} of them in the block
    pT = 0.9, are further from the paper's formulas than four-decimal tables allow.
  right: >-
    They follow from taking the 90% point of the normal law as
    {{ e.deviates.levels[0].fitted | fixed(3) }} in place of
    {{ e.deviates.levels[0].exact | fixed(5) }}.
  consequence: The last two printed decimals of these cells mean nothing. No conclusion changes.
  evidence:
    - >-
      Least squares on the residuals of the block pT = 0.9 puts the deviate at
      {{ e.deviates.from_last_block | fixed(5) }}.
    - >-
      The other blocks, where it enters only through p1 = 0.1, put it at
      {{ e.deviates.from_other_blocks | fixed(5) }}.
    - >-
      With the fitted deviates the median residual of these cells falls from
      {{ e.deviates.median_before | digits(1) }} to {{ e.deviates.median_after | digits(1) }}, and
      the number still outside the allowance is {{ e.deviates.remaining }}. A fitted input proves
      less than a printed one, so the cells keep the verdict "differs".
  explains_listed_in: iyer_singh-cells.csv
