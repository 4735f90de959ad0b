# The papers, in the book's order. A key is also the paper's entry in book/references.bib. The
# summaries open the book and each chapter, and are filled in as findings are.
lifsey:
  authors: Lifsey
  subject: Doubly truncated normal
  exhibit:
    name: The bushing gauge data
    address: lifsey.html#exhibit-example
    found: Parts are measured only if they pass two gauges. Every legible number of this example reproduces.
  offers: A graph and a ten-decimal table for fitting a normal sample that is seen only between two limits.
  reproduces: >-
    Yes, as far as our badly damaged scan lets us check. The example agrees. We could check only
    {{ (e.placed / result('lifsey/table.json').cells) | percent }} of the table. Most of that part agrees. In {{ counts.numbers.scan }} entries the scan appears to misread a digit, and {{ counts.numbers.conjecture }} are one too high in the tenth decimal.
  right: >-
    Yes, for any practical purpose. Where the two limits are close together, the table's variances have fewer correct digits than it prints.
  use: The paper's method. `truncens fit truncated` solves its equations with no graph or table.
iyer_singh:
  authors: Iyer and Singh
  subject: Normal censored in stages
  exhibit:
    name: The Mahalanobis sample
    address: iyer_singh.html#exhibit-example
    found: >-
      Units are withdrawn from a life test in stages. The estimates reproduce, but their standard errors do not, and the paper's table of
      variances is wrong.
  offers: Estimates for a life test from which units are withdrawn at fixed times (progressive censoring), and a table of their variances.
  reproduces: >-
    Mostly. The example's estimates agree, but its standard errors do not. The table follows from the paper's formulas, apart from one wrong digit and some small
    gaps in the last two decimals.
  right: >-
    The likelihood equations are right, but the iteration that should solve them diverges under heavy censoring. Damping its steps usually cures that. The table comes from a wrong information matrix. A variance
    is typically {{ e.variance_median | percent }} off, and at the extremes
    {{ (-e.variance_error[0]) | percent }} too small or {{ e.variance_error[1] | percent }} too large.
  use: "`truncens fit censored` to analyse a trial, and `truncens plan censored` to plan one."
bhattacharyya:
  authors: Bhattacharyya, Rao and Kapoor
  subject: Truncated trivariate normal
  exhibit:
    name: The officer-selection scores
    address: bhattacharyya.html#exhibit-case-i
    found: >-
      Only candidates who pass two tests get a training score. From our scan, only {{ counts.numbers.agree }} of the
      {{ counts.numbers.judged }} legible estimates reproduce.
  offers: A correction for range restriction in three test scores, when candidates were selected on the first two.
  reproduces: >-
    Only in part. Of the estimates that do not, one may come from a misread digit, and
    {{ counts.numbers.unexplained }} are unexplained. The fault may be the paper's or the scan's.
  right: >-
    The likelihood equations are right, apart from slips that may be the scan's. The density and two formulas for the standard errors are wrong.
    The scan has lost part of the iteration. Our reconstruction of it converges on both examples, but can fail when the pass mark is on the sum of the scores.
  use: The paper's likelihood, through `truncens fit selected`. Do not test a program against the printed estimates.
saran_pushkarna:
  authors: Saran and Pushkarna
  subject: Linear-exponential order statistics
  exhibit:
    name: The percentage points
    address: saran_pushkarna_tables.html#percentage-points
    found: >-
      They say how soon the first, second and later failures of a life test are likely to come. The paper gives formulas but no numbers, so the tables are ours. Its formulas for the
      expected failure times are exact, but numerically unstable.
  offers: An algorithm for the moments of order statistics, when the hazard rises linearly and both tails are cut off.
  reproduces: >-
    It prints no numbers, so we tested its equations. All hold but {{ counts.equations.differ }}, whose small faults may be the scan's.
  right: >-
    The formulas are exact but numerically unstable. In double precision, those for the expected order statistics had failed by about
    $n$ = {{ e.sums_fail_by }} in every case that we tried. The recurrences for higher moments last longer, but fail sooner the more of the upper tail is cut off.
  use: Numerical integration, through `truncens order-stats`, or our tables.
harrell_sen:
  authors: Harrell and Sen
  subject: Censored bivariate normal
  exhibit:
    name: The power tables
    address: harrell_sen.html#exhibit-table-iii
    found: >-
      A test of correlation uses only the units that fail. Its tables reproduce, but the simpler of two approximations to its power is optimistic.
  offers: Estimates and a test of independence under Type II censoring, when a second variable is measured only on the units that fail.
  reproduces: >-
    Yes. Every number in the report of 1978 agrees, including the simulated ones, except for {{ counts.numbers.differ }} that differ in
    their last digit. We have not seen the journal version of 1979.
  right: >-
    {% set powers = result('harrell_sen/tables.json').planning[1:] | map(attribute='one_moment') | list %}The estimates and the test are right.
    The simpler approximation to the power is optimistic: where it gives 80%, the exact power in the paper's designs is
    {{ powers | min | percent }} to {{ powers | max | percent }}.
  use: "`truncens fit concomitant`, which fits the lifetimes by maximum likelihood and then applies the paper's formulas. `truncens power` gives the exact power."
