- id: case-ii-third-score
  rank: 4
  class: unexplained
  fault: cannot tell
  title: We cannot reproduce Case II's $σ_3$, $ρ_{13}$ and $ρ_{23}$ from our scan
  printed: >-
    They are {{ claim('case-ii.sigma3').printed }}, {{ claim('case-ii.rho13').printed }} and
    {{ claim('case-ii.rho23').printed }}.
  right: >-
    The maximum of the likelihood is at {{ claim('case-ii.sigma3').best | fixed(2) }},
    {{ claim('case-ii.rho13').best | fixed(2) }} and {{ claim('case-ii.rho23').best | fixed(2) }}.
  consequence: >-
    The printed correlations are below the sample's, and the right ones are above. A reader would
    conclude that selection makes the tests look better predictors than they are, when here it
    makes them look worse.
  evidence:
    - >-
      Equation (19), from the paper's own estimates for the two tests, gives
      $ρ_{13}$ = {{ claim('case-ii.rho13').reproduced | fixed(3) }}. The scan damages the lines for these three
      estimates, so we use our reconstruction, which is proved.
    - >-
      The library maximises the full likelihood by another method, and gives
      {{ claim('case-ii.rho13').best | fixed(3) }}. The printed values are up to
      {{ e.in_standard_errors[1] | fixed(1) }} standard errors from the maximum.
    - >-
      {% set a = e.one_anomaly %}The three may be one anomaly. The printed $ρ_{13}$ and $ρ_{23}$ would follow
      from sample correlations of {{ a.correlations | map('fixed', 3) | join(' and ') }}, in place of those that the
      paper prints. The same two values then predict $σ_3$ = {{ a.sigma3 | fixed(2) }}, or from
      {{ a.range[0] | fixed(2) }} to {{ a.range[1] | fixed(2) }} if we allow for rounding, which includes the
      printed value. This idea came after about 20 others, so the agreement may be chance, and we know of no
      source for those correlations.
  tried:
    - Rounding of the printed inputs, which can move $ρ_{13}$ by only {{ claim('case-ii.rho13').tolerance | digits(1) }}.
    - >-
      {{ e.case_ii.candidates }} slips, one at a time: stopping early, wrong signs, swapped inputs,
      other divisors and single wrong digits. The nearest misses by
      {{ e.case_ii.miss | fixed(0) }} times the tolerance.
  explains: [case-ii.sigma3, case-ii.rho13, case-ii.rho23]
  question:
    look: >-
      The numerical example, Case II. Are the estimates of $σ_3$, $ρ_{13}$ and $ρ_{23}$ {{ claim('case-ii.sigma3').printed }},
      {{ claim('case-ii.rho13').printed }} and {{ claim('case-ii.rho23').printed }}? Are the sample's $γ_{13}$ and $γ_{23}$
      {% set s = result('bhattacharyya/example.json').cases['case-ii'].sample %}{{ s.g13 | fixed(2) }} and {{ s.g23 | fixed(2) }}, as in our scan, or near {{ e.one_anomaly.correlations | map('fixed', 2) | listed }}? Compare (19) with our reconstruction too.
    answers: >-
      If the page is as our scan, the three estimates are the paper's error. If the sample correlations are the other pair, all
      three may agree.
    file: data/printed/bhattacharyya/case-ii.csv
    inputs: data/inputs/bhattacharyya/inputs.yaml

- id: case-ii-third-mean
  rank: 14
  class: misprint
  fault: cannot tell
  title: Case II's $m_3$ may start from another sample mean than the scan shows
  printed: >-
    It is {{ claim('case-ii.mu3').printed }}, where (19) gives {{ claim('case-ii.mu3').reproduced | fixed(2) }}.
  right: >-
    That depends on one digit of the sample's mean. If the scan shows it rightly, the maximum is at
    {{ claim('case-ii.mu3').best | fixed(2) }}. If we read {{ e.one_digit.route }}, the maximum is at
    {{ e.one_digit.best | fixed(2) }}, and the paper's estimate is right.
  consequence: None, if the page has the other digit. We keep the scan's digit, so the number still counts as differing.
  evidence:
    - >-
      With {{ e.one_digit.route }}, (19) gives {{ e.one_digit['values'][0] | fixed(3) }}. We tried
      {{ e.one_digit.tried }} changes to one digit of its inputs, and {{ e.one_digit.hits }} comes within
      the tolerance. That would happen by accident about {{ e.one_digit.chance | percent }} of the time, and a
      match in every printed digit about {{ e.one_digit.chance_as_near | percent(1) }} of the time.
    - >-
      The regression in Case I, which that search does not use, predicts a sample mean of
      {{ result('bhattacharyya/example.json').mean_by_case_i | fixed(1) }} for these trainees.
    - >-
      Against this, the match uses the printed sample correlations. With the other correlations that would
      explain $σ_3$, $ρ_{13}$ and $ρ_{23}$, the changed digit gives
      {{ (e.one_anomaly.m3 + e.one_digit['values'][0] - claim('case-ii.mu3').reproduced | float) | fixed(2) }}. The two
      explanations are hard to hold together.
  explains: [case-ii.mu3]
  question:
    look: The numerical example, Case II. Does the sample mean of the third score read {{ e.one_digit.route }}?
    answers: If so, $m_3$ agrees and the erratum goes. If not, the paper has a misprint in that mean or in $m_3$.
    file: data/printed/bhattacharyya/case-ii.csv
    inputs: data/inputs/bhattacharyya/inputs.yaml

- id: case-i-not-the-maximum
  rank: 5
  class: unexplained
  fault: cannot tell
  title: As the scan has them, Case I's estimates are not quite the maximum of the likelihood
  printed: >-
    The means are {{ claim('case-i.mu1').printed }} and {{ claim('case-i.mu2').printed }}, the standard
    deviations {{ claim('case-i.sigma1').printed }} and {{ claim('case-i.sigma2').printed }}, and the
    correlation {{ claim('case-i.rho12').printed }}. For the working, the paper refers to its reference 10,
    which is unpublished.
  right: >-
    The maximum is at {{ claim('case-i.mu1').best | fixed(2) }}, {{ claim('case-i.mu2').best | fixed(2) }},
    {{ claim('case-i.sigma1').best | fixed(2) }}, {{ claim('case-i.sigma2').best | fixed(2) }} and
    {{ claim('case-i.rho12').best | fixed(2) }}.
  consequence: >-
    The example cannot be used to check a program. Statistically the gap is small, at most
    {{ e.in_standard_errors[0] | fixed(2) }} of a standard error, and
    {{ result('bhattacharyya/example.json').cases['case-i'].log_likelihood_lost | fixed(2) }} in log-likelihood.
  evidence:
    - >-
      The paper's iteration (16), which converges in this case, gives
      $m_2$ = {{ claim('case-i.mu2').reproduced | fixed(4) }}.
    - >-
      The library, which does not use (16), gives {{ claim('case-i.mu2').best | fixed(4) }}. The
      log-likelihood there is
      {{ result('bhattacharyya/example.json').cases['case-i'].log_likelihood_lost | fixed(2) }}
      higher than at the printed values.
  tried:
    - Rounding of the printed inputs. With its own rounding, that gives $m_2$ a tolerance of only {{ claim('case-i.mu2').tolerance | digits(1) }}.
    - >-
      Stopping early, which comes nearest. Suppose that the authors recomputed $P_1$, $P_2$ and $P_3$ after
      updating each parameter. Cycle {{ e.one_at_a_time.cycle }} is then within
      {{ e.one_at_a_time.gap | fixed(2) }} of both means and both standard deviations, but its correlation is
      {{ e.one_at_a_time.rho | fixed(2) }}. Four other orders of updating, stopped at every cycle, make
      {{ e.case_i.families['early stopping'].tried }} more candidates.
    - >-
      A wrong sign in (17), swapped inputs, another divisor in the variances, and one wrong digit in an input.
      With early stopping these make {{ e.case_i.candidates | count }} candidates, of which the nearest misses by
      {{ e.case_i.miss | fixed(0) }} times the tolerance.
  explains: [case-i.mu1, case-i.mu2, case-i.sigma1, case-i.sigma2, case-i.rho12]
  question:
    look: >-
      The numerical example, Case I: the sample's statistics, the pass marks and the five estimates.
      {% set one = result('bhattacharyya/example.json').cases['case-i'] %}We read the means as {{ one.sample.Xbar1 | fixed(2) }} and
      {{ one.sample.Xbar2 | fixed(2) }}, the standard deviations as {{ one.sample.s1 | fixed(2) }} and {{ one.sample.s2 | fixed(2) }},
      the correlation as {{ one.sample.g12 | fixed(2) }}, and both marks as {{ one.rule.cuts[0] }}. The scan labels two
      correlations $γ_{13}$, and we read the first as $γ_{12}$. Compare (16) with our reconstruction too.
    answers: >-
      If the page is as we read it, the estimates are the paper's, and stop short of the maximum. Other inputs could make them
      agree, though no change of one digit does. The file of inputs repeats the five estimates, so correct them there too.
    file: data/printed/bhattacharyya/case-i.csv
    inputs: data/inputs/bhattacharyya/inputs.yaml

- id: iteration-with-a-mark-on-the-sum
  rank: 6
  class: limit of the method
  fault: cannot tell
  title: With a mark on the sum, the iteration may fail, but the line at fault is our reconstruction
  printed: >-
    The paper offers the iteration (16) with no caveat, and shows it only where most candidates pass. The scan has
    lost its line for $ρ_{12}$.
  right: >-
    {% set c = e.convergence %}With our reconstruction of that line, it fails in {{ c.dividing.failing.sum }} of
    {{ c.with_each_rule }} designs that have a mark on the sum, in one of them with as many as {{ c.dividing.most_passing | percent }}
    passing. Another line with the same solution fails in {{ c.adding_back.failing.sum }}. With a mark in each test, ours fails in
    {{ c.dividing.failing.each or 'none' }}.
  consequence: >-
    Do not rely on (16) as we give it when selection is on the sum. Maximise the likelihood by Newton's method.
  evidence:
    - >-
      On exact population moments, the Jacobian of our version has an eigenvalue beyond 1 in size in
      {{ e.convergence.dividing.repelling }} designs. In the other failures the solution attracts, but the iteration does not reach it from
      the paper's starting values. The chapter maps both, and shows that simulated samples fail in much the same designs.
    - >-
      With $ρ_{12}$ held at its true value, the largest eigenvalue of the other four lines is at most
      {{ e.convergence.rho_known_radius | fixed(2) }} in size, so those lines are not the cause.
  question:
    look: The last line of (16), which gives $ρ_{12}$. Does it divide by $1 + P_3 + α_1 P_1 + α_2 P_2$, as ours does?
    answers: If so, the failure is a limit of the paper's method. If not, it is ours, and the printed line needs its own map.
    file: data/equations/bhattacharyya.yaml

- id: second-derivatives
  rank: 7
  class: error in the paper
  fault: paper
  title: Two second derivatives for a mark on the sum are wrong
  printed: >-
    In $∂^2 L/∂σ_2^2$, the last two terms lack a factor $1/σ$. In $∂^2 L/∂σ_2 ∂ρ_{12}$, the last brace has
    $ξ^2$.
  right: >-
    Divide those two terms by $σ$, and write $ξ^2 - 2$ for $ξ^2$. The second formula also has a wrong
    denominator, which we list among the wrong symbols because it may be the scan's.
  consequence: Standard errors computed from the printed information matrix are wrong.
  blame: >-
    The matching formulas for $σ_1$ are damaged in the scan, but their legible parts have the same errors.
    One has the terms $ξ P_1 σ_1 (1 - ρ_{12}^2)(1 + α_1^2)$ and $3 σ_1 α_1 P_1/σ$, which lack the same factor.
    The other ends with $σ_1 (σ_1 + σ_2 ρ_{12}) ξ^2$, which lacks the same $-2$.

- id: density-divisor
  rank: 11
  class: misprint
  fault: paper
  title: The density (1) and the log-likelihood (2) lack a divisor
  printed: In both equations, the last square is divided by $2(R_{11} R_{33} - R_{13}^2)$.
  right: It must also be divided by $R_{33}$. The scores (3) to (6) are those of the right likelihood.
  consequence: Maximising (2) as printed gives wrong estimates. Solving the paper's own equations does not.
  blame: Equation (2) repeats the wrong form of (1), and a scan would hardly drop the same symbol twice.

- id: wrong-symbols
  rank: 16
  class: misprint
  fault: cannot tell
  title: Several formulas have a wrong sign, power or subscript
  printed: Equations (5) and (18) and four second derivatives are each wrong in one or two symbols. One of the four is $∂^2 L/∂σ_2 ∂ρ_{12}$, which also has an error of the paper's.
  right: >-
    Each correction is of the kind that a misreading would need, so the printed page may be right. The
    paper's own $m_1$ in Case II follows from the corrected (18).
  consequence: A program copied from the scanned formulas gives wrong answers.

- id: mixed-sigma-derivative
  rank: 16
  class: misprint
  fault: cannot tell
  title: The end of the mixed derivative in $σ_1$ and $σ_2$ is wrong
  printed: It has $α_2 P_3$, its last term is $P_3/ρ_{12}$, and it has no leading minus sign.
  right: >-
    The first should be $α_2 P_2$, and the last term needs a longer factor. The formula stands in the worst
    part of the scan, which may have lost a line of it, and which loses every leading minus sign.
  consequence: Standard errors computed from the scanned information matrix are wrong.

- id: lost-minus-signs
  rank: 30
  class: scan damage
  fault: scan
  title: The scan loses the leading minus signs of a block of second derivatives
  printed: Two formulas that are otherwise right begin with a plus sign.
  right: >-
    All 15 second derivatives need a leading minus sign. The 7 that stand in one garbled block of the scan
    all lack it, and the 8 outside that block all have it.
  consequence: None for a reader of the printed paper, if we are right.
