# The papers, in the book's order. A key is also the paper's entry in book/references.bib. The
# summaries open the book and each chapter, and are filled in as findings are.
lifsey:
  authors: Lifsey
  subject: Doubly truncated normal
  offers: A graph and a ten-decimal table for fitting a normal sample that is seen only between two limits.
  reproduces: >-
    Yes, as far as our badly damaged scan lets us check. Every legible number of the example agrees. Of the
    {{ e.placed | count }} cells of the table that we can locate, the scan misreads {{ counts.numbers.scan }}. The rest
    agree, except for {{ counts.numbers.conjecture }} that are one too high in the tenth decimal.
  right: >-
    Yes, for any practical purpose. In narrow windows, the variance factors are printed to ten decimals, but the worst
    that our scan shows has only {{ e.fewest_digits_scanned }} correct significant digits.
  use: The paper's method. `truncens fit truncated` solves its equations with no graph or table.
iyer_singh:
  authors: Iyer and Singh
  subject: Normal censored in stages
  offers: Estimates for a life test from which units are withdrawn in stages, and a table of their variances.
  reproduces: >-
    Mostly. Of the {{ counts.numbers.judged }} numbers that we can check, {{ counts.numbers.agree }} follow from the paper's
    formulas. We conjecture, from a fit, that nearly all the rest come from slightly wrong normal quantiles.
  right: >-
    The likelihood equations are right, but their iteration diverges under heavy censoring. The table of variances is wrong. Its formulas have two errors, which leave a variance
    typically {{ e.variance_median | percent }} off, and at the extremes
    {{ (-e.variance_error[0]) | percent }} too small or {{ e.variance_error[1] | percent }} too large.
  use: Our corrections or `truncens plan censored` to plan a trial, and `truncens fit censored` to analyse one.
bhattacharyya:
  authors: Bhattacharyya, Rao and Kapoor
  subject: Truncated trivariate normal
  offers: Estimates for three test scores, seen only for candidates who were selected on the first two.
  reproduces: >-
    Only in part, from our scan. Of {{ counts.numbers.agree + counts.numbers.differ }} legible estimates,
    {{ counts.numbers.agree }} agree. One misread digit may explain another, and
    {{ counts.numbers.unexplained }} are unexplained. The fault may be the paper's or the scan's.
  right: >-
    The likelihood equations are right. The iteration, as we reconstruct it, solves them in both examples but can fail with a mark on the sum. Besides,
    {{ counts.equations.paper }} formulas have errors that are the paper's, and
    {{ counts.equations['cannot tell'] + counts.equations.scan }} more have errors that may be the scan's.
  use: The paper's method, through `truncens fit selected`. Do not test a program against the printed estimates.
saran_pushkarna:
  authors: Saran and Pushkarna
  subject: Linear-exponential order statistics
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
  offers: Estimates and a test of independence under Type II censoring, when a second variable is measured only on the units that fail.
  reproduces: >-
    Yes. Every number in the report of 1978 agrees, including the simulated ones, except for {{ counts.numbers.differ }} that differ in
    their last digit. We have not seen the journal version of 1979.
  right: >-
    {% set powers = result('harrell_sen/tables.json').planning[1:] | map(attribute='one_moment') | list %}The modified estimates and the test are right.
    The simpler approximation to the power is optimistic: where it gives 80%, the exact power in the paper's designs is
    {{ powers | min | percent }} to {{ powers | max | percent }}.
  use: The paper's estimates, with maximum likelihood for the lifetimes, through `truncens fit concomitant`; and the exact power from `truncens power`.
