- id: case-ii-third-score
  rank: 4
  class: unexplained
  fault: cannot tell
  title: Case II's σ3, ρ13 and ρ23 do not follow from its data
  printed: >-
    σ3 = {{ claim('case-ii.sigma3').printed }}, ρ13 = {{ claim('case-ii.rho13').printed }},
    ρ23 = {{ claim('case-ii.rho23').printed }}.
  right: >-
    {{ claim('case-ii.sigma3').best | fixed(2) }}, {{ claim('case-ii.rho13').best | fixed(2) }} and
    {{ claim('case-ii.rho23').best | fixed(2) }}.
  consequence: >-
    The printed correlations are below the sample's, and the right ones are above. A reader would
    conclude that selection makes the tests look better predictors than they are, when here it
    makes them look worse.
  evidence:
    - >-
      Equation (19), from the paper's own restricted estimates, gives
      ρ13 = {{ claim('case-ii.rho13').reproduced | fixed(3) }}. Its lines for these three are damaged
      in the scan, and we use our reconstruction.
    - >-
      The library's maximum of the full likelihood gives {{ claim('case-ii.rho13').best | fixed(3) }}.
      The largest gap is {{ e.in_standard_errors[1] | fixed(1) }} standard errors.
  tried:
    - "Rounding of the printed inputs, which can move ρ13 by {{ claim('case-ii.rho13').tolerance | digits(1) }}."
    - >-
      {{ e.case_ii.candidates }} slips, one at a time: stopping early, wrong signs, swapped inputs,
      other divisors and single wrong digits. The nearest misses by
      {{ e.case_ii.miss | fixed(0) }} times the tolerance.
  explains: [case-ii.sigma3, case-ii.rho13, case-ii.rho23]

- id: case-ii-third-mean
  rank: 14
  class: misprint
  fault: cannot tell
  title: Case II's m3 very probably starts from another mean than the scan shows
  printed: m3 = {{ claim('case-ii.mu3').printed }}, where (19) gives {{ claim('case-ii.mu3').reproduced | fixed(2) }}.
  right: >-
    It depends on one digit of the sample's mean. If that is as the scan shows, the best value is
    {{ claim('case-ii.mu3').best | fixed(2) }}. With {{ e.one_digit.route }} it is
    {{ e.one_digit.best | fixed(2) }}, and the paper's estimate is right.
  consequence: None, if the page has the other digit. We keep the scan's, so the verdict stays "differs".
  evidence:
    - >-
      With {{ e.one_digit.route }}, (19) gives {{ e.one_digit['values'][0] | fixed(3) }}. Of
      {{ e.one_digit.tried }} changes to one digit of its inputs, {{ e.one_digit.hits }} comes within
      the tolerance. By accident, one would do so about {{ e.one_digit.chance | percent }} of the time,
      and would give every printed digit about {{ e.one_digit.chance_as_near | percent(1) }} of the time.
    - >-
      Case I's regression, which that search does not use, predicts a mean of
      {{ result('bhattacharyya/example.json').mean_by_case_i | fixed(1) }} for these trainees.
  explains: [case-ii.mu3]

- id: case-i-not-the-maximum
  rank: 5
  class: unexplained
  fault: cannot tell
  title: Case I's estimates are not the maximum of the likelihood
  printed: >-
    m1 = {{ claim('case-i.mu1').printed }}, m2 = {{ claim('case-i.mu2').printed }},
    σ1 = {{ claim('case-i.sigma1').printed }}, σ2 = {{ claim('case-i.sigma2').printed }},
    ρ12 = {{ claim('case-i.rho12').printed }}.
  right: >-
    {{ claim('case-i.mu1').best | fixed(2) }}, {{ claim('case-i.mu2').best | fixed(2) }},
    {{ claim('case-i.sigma1').best | fixed(2) }}, {{ claim('case-i.sigma2').best | fixed(2) }} and
    {{ claim('case-i.rho12').best | fixed(2) }}.
  consequence: >-
    The example cannot be used to check a program. Statistically the gap is small, at most
    {{ e.in_standard_errors[0] | fixed(2) }} of a standard error.
  evidence:
    - >-
      The paper's iteration (16), run until it converges, gives
      m2 = {{ claim('case-i.mu2').reproduced | fixed(4) }}.
    - >-
      The library, which matches moments on a grid and uses none of (16), gives
      {{ claim('case-i.mu2').best | fixed(4) }}. The log-likelihood there is
      {{ result('bhattacharyya/example.json').cases['case-i'].log_likelihood_lost | fixed(2) }}
      higher than at the printed values.
  tried:
    - "Rounding of the printed inputs, which can move m2 by {{ claim('case-i.mu2').tolerance | digits(1) }}."
    - >-
      Stopping early, with four orders of updating:
      {{ e.case_i.families['early stopping'].tried }} candidates. The printed means lie near the
      third and fourth cycles, but no cycle fits all five values.
    - "A wrong sign in (17): {{ e.case_i.families['wrong sign'].tried }} candidates."
    - "Swapped inputs: {{ e.case_i.families['swapped inputs'].tried | count }} candidates."
    - "The divisor of the variances: {{ e.case_i.families.divisor.tried }} candidates."
    - >-
      One wrong digit in an input: {{ e.case_i.families['one digit'].tried }} candidates. The nearest
      of all misses by {{ e.case_i.miss | fixed(0) }} times the tolerance.
  explains: [case-i.mu1, case-i.mu2, case-i.sigma1, case-i.sigma2, case-i.rho12]

- id: second-derivatives
  rank: 7
  class: error in the paper
  fault: paper
  title: Two second derivatives for linear truncation are wrong
  printed: In ∂²L/∂σ2² the last two terms lack a factor 1/σ. In ∂²L/∂σ2∂ρ12 the last brace has ξ².
  right: >-
    Divide those two terms by σ, and write ξ² − 2 for ξ². The second formula also has a wrong
    denominator, which we list among the wrong symbols because it may be the scan's.
  consequence: Standard errors computed from the printed information matrix are wrong.
  blame: What is legible of the twin formulas for σ1 also lacks the 1/σ and the − 2.

- id: density-divisor
  rank: 11
  class: misprint
  fault: paper
  title: The density (1) and log-likelihood (2) lack a divisor
  printed: The last exponent is divided by 2(R11 R33 − R13²), in both equations.
  right: It must also be divided by R33. The scores (3) to (6) are those of the right likelihood.
  consequence: Maximising (2) as printed gives wrong estimates. The paper's own equations do not.
  blame: The later step (2) repeats the wrong form of (1).

- id: wrong-symbols
  rank: 16
  class: misprint
  fault: cannot tell
  title: Several formulas have a wrong sign, power or subscript
  printed: (5), (18) and six second derivatives, each in one place or two.
  right: >-
    They are corrected below. Each change is of the kind that a machine reading makes, so the
    printed page may be right. With σ, (18) gives the paper's own m1 in Case II.
  consequence: A program copied from the scanned formulas fails.
