- id: case-ii-third-score
  rank: 5
  class: unexplained
  fault: cannot tell
  title: Case II's estimates for the training score do not follow from its data
  printed: >-
    m3 = {{ claim('case-ii.mu3').printed }}, σ3 = {{ claim('case-ii.sigma3').printed }},
    ρ13 = {{ claim('case-ii.rho13').printed }}, ρ23 = {{ claim('case-ii.rho23').printed }}.
  right: >-
    {{ claim('case-ii.mu3').best | fixed(2) }}, {{ claim('case-ii.sigma3').best | fixed(2) }},
    {{ claim('case-ii.rho13').best | fixed(2) }} and {{ claim('case-ii.rho23').best | fixed(2) }}.
  consequence: >-
    The printed correlations are below the sample's, and the right ones are above. A reader would
    conclude that selection makes the tests look better predictors than they are, when here it
    makes them look worse.
  evidence:
    - >-
      Equation (19), from the paper's own restricted estimates, gives
      m3 = {{ claim('case-ii.mu3').reproduced | fixed(2) }} and
      ρ13 = {{ claim('case-ii.rho13').reproduced | fixed(3) }}. Its line for m3 is whole in the scan.
    - >-
      The library's maximum of the full likelihood gives {{ claim('case-ii.mu3').best | fixed(2) }}
      and {{ claim('case-ii.rho13').best | fixed(3) }}. The largest gap is
      {{ e.in_standard_errors[1] | fixed(1) }} standard errors.
    - >-
      The printed m3 is short by
      {{ (claim('case-ii.mu3').reproduced | float - claim('case-ii.mu3').printed | float) | fixed(2) }},
      which suggests a slip in the whole-number part. That would not account for the other three.
  tried:
    - "Rounding of the printed inputs, which can move m3 by {{ claim('case-ii.mu3').tolerance | digits(1) }}."
    - "Stopping the iteration early: {{ e.case_ii.families['early stopping'].tried }} candidates."
    - >-
      Wrong signs in (19): {{ e.case_ii.families['wrong sign'].tried }} candidates. Reversing R13
      and R23 gives correlations of the printed size,
      {{ e.case_ii.families['wrong sign']['values'][2] | abs | fixed(2) }} and
      {{ e.case_ii.families['wrong sign']['values'][3] | abs | fixed(2) }}, but only by making σ3
      {{ e.case_ii.families['wrong sign']['values'][1] | fixed(1) }}, which is not what is printed.
    - "Swapped or mistaken inputs: {{ e.case_ii.families['swapped inputs'].tried }} candidates."
    - >-
      Other divisors, of the variances and in (19): {{ e.case_ii.families.divisor.tried }}
      candidates. The nearest of all misses by {{ e.case_ii.miss | fixed(0) }} times the tolerance.
  explains: [case-ii.mu3, case-ii.sigma3, case-ii.rho13, case-ii.rho23]

- id: case-i-not-the-maximum
  rank: 6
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
    - >-
      The divisor of the variances: {{ e.case_i.families.divisor.tried }} candidates. The nearest
      of all misses by {{ e.case_i.miss | fixed(0) }} times the tolerance.
  explains: [case-i.mu1, case-i.mu2, case-i.sigma1, case-i.sigma2, case-i.rho12]

- id: second-derivatives
  rank: 10
  class: error in the paper
  fault: paper
  title: Two second derivatives for linear truncation are wrong
  printed: >-
    In ∂²L/∂σ2² the last two terms lack a factor 1/σ. In ∂²L/∂σ2∂ρ12 the last brace has ξ², and
    its denominator σ1σ2.
  right: >-
    Divide those two terms by σ. Write ξ² − 2 for ξ², and ρ12 for σ1σ2. What is legible of the twin
    formulas for σ1 also lacks the 1/σ and the − 2, so those are not damage to the scan.
  consequence: Standard errors computed from the printed information matrix are wrong.
  evidence:
    - >-
      Against numerical second derivatives, the first {{ residuals('∂²L/∂σ2²', 0) }}. The second
      {{ residuals('∂²L/∂σ2∂ρ12', 0) }}.
    - >-
      Against the library's information, the first {{ residuals('∂²L/∂σ2²', 1) }}. The second
      {{ residuals('∂²L/∂σ2∂ρ12', 1) }}.
  equations: ["∂²L/∂σ2²", "∂²L/∂σ2∂ρ12"]

- id: density-divisor
  rank: 14
  class: misprint
  fault: paper
  title: The density (1) and log-likelihood (2) lack a divisor
  printed: The last exponent is divided by 2(R11 R33 − R13²), in both equations.
  right: It must also be divided by R33. The scores (3) to (6) are those of the right likelihood.
  consequence: Maximising (2) as printed gives wrong estimates. The paper's own equations do not.
  evidence:
    - "Against scipy's multivariate normal, (1) {{ residuals('1', 0) }}."
    - "Against a product of conditional densities, it {{ residuals('1', 1) }}."
  equations: ["1", "2"]

- id: wrong-symbols
  rank: 17
  class: misprint
  fault: cannot tell
  title: Five formulas have a wrong sign, power or subscript
  printed: >-
    (5) has + R13² in its last denominator. (18) has ξ = (T − m)/2. ∂²L/∂m2² lacks two squares,
    ∂²L/∂m2∂σ2 divides by σ2, and ∂²L/∂m2∂ρ12 has ρ12(P1 + P2 P3).
  right: >-
    − R13²; ξ = (T − m)/σ; σ2² and 1 − ρ12²; division by σ²; and ρ12(P2 + P2 P3). Each is the kind
    of change that a machine reading makes, so the printed page may be right.
  consequence: A program copied from the scanned formulas fails.
  evidence:
    - >-
      Against numerical derivatives, (5) {{ residuals('5', 0) }}, and ∂²L/∂m2²
      {{ residuals('∂²L/∂m2²', 0) }}.
    - >-
      Against analytic routes, (5) {{ residuals('5', 1) }}, and ∂²L/∂m2²
      {{ residuals('∂²L/∂m2²', 1) }}.
    - >-
      Against quadrature, (18) {{ residuals('18', 0) }}. With σ it also gives the paper's own
      m1 = {{ claim('case-ii.mu1').reproduced | fixed(2) }} in Case II.
  equations: ["5", "18", "∂²L/∂m2²", "∂²L/∂m2∂σ2", "∂²L/∂m2∂ρ12"]
