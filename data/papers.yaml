# The papers, in the book's order. A key is also the paper's entry in book/references.bib. The
# summaries open the book, each chapter and the article, and are filled in as findings are.
lifsey:
  authors: Lifsey
  subject: Doubly truncated normal
  offers: A graph and a ten-decimal table for fitting a normal sample that is seen only between two limits.
  reproduces: >-
    Yes. Every legible number of the example agrees. The scan lets us place {{ e.placed | count }} cells
    of the table; it misreads {{ counts.numbers.scan }}, and {{ counts.numbers.paper }} are one too high in
    the tenth decimal.
  right: >-
    Yes, for any practical purpose. In narrow windows the variance factors have as few as
    {{ e.fewest_digits }} correct significant digits, although ten decimals are printed.
  use: The paper's method, which `truncens fit truncated` solves with no graph or table.
iyer_singh:
  authors: Iyer and Singh
  subject: Normal censored in stages
  offers: Estimates for a life test from which units are withdrawn in stages, and a table of their variances.
  reproduces: >-
    Mostly. Of {{ counts.numbers.all }} numbers, {{ counts.numbers.agree }} follow from the paper's
    formulas. Nearly all the rest follow from slightly wrong normal deviates.
  right: >-
    The estimates are, but the table is not. Its formulas have two errors, which leave a variance
    typically {{ e.variance_median | percent }} off, and at the extremes
    {{ (-e.variance_error[0]) | percent }} too small or {{ e.variance_error[1] | percent }} too large.
  use: The corrected (3.4) to (3.7) and appendix for planning, and `truncens fit censored` for data.
bhattacharyya:
  authors: Bhattacharyya, Rao and Kapoor
  subject: Truncated trivariate normal
  offers: Estimates for three test scores, seen only for candidates who were selected on the first two.
  reproduces: >-
    Only in part. Of {{ counts.numbers.agree + counts.numbers.differ }} legible estimates,
    {{ counts.numbers.agree }} agree. One digit very probably explains another, and
    {{ counts.numbers.unexplained }} are unexplained.
  right: >-
    The method is: its iteration reaches the maximum of the likelihood. Of the formulas,
    {{ counts.equations.paper }} have errors that are the paper's, and {{ counts.equations['cannot tell'] }}
    more have a wrong symbol that may be the scan's.
  use: The method, through `truncens fit selected`. Do not test a program on the printed estimates.
saran_pushkarna:
  authors: Saran and Pushkarna
  subject: Linear-exponential order statistics
  offers: Recurrences and closed forms for the moments of order statistics under a linearly rising hazard.
  reproduces: >-
    It prints no numbers. Of its {{ counts.equations.all }} equations, {{ counts.equations.agree }} hold,
    and {{ counts.equations.differ }} have a small fault that may be the scan's.
  right: >-
    In exact arithmetic, yes. In double precision its algorithm is useless from n =
    {{ e.as_printed_useless.median }} for the median of {{ e.laws }} laws, and from n =
    {{ e.as_printed_useless.lowest }} for the worst.
  use: Quadrature over ranks, through `truncens order-stats`, or our tables.
harrell_sen:
  authors: Harrell and Sen
  subject: Censored bivariate normal
  offers: Estimates and a test of independence when a second variable is measured only on units that fail.
  reproduces: >-
    Yes. Of {{ counts.numbers.all }} numbers, {{ counts.numbers.agree }} agree, the simulations included.
    The other {{ counts.numbers.differ }} differ in their last digit.
  right: >-
    Yes, apart from a few symbols. The simpler approximation to the power is typically off by
    {{ e.approximations.median[0] | digits(1) }} in Table III, but by {{ e.approximations.worst[0] | fixed(2) }} at worst.
  use: The method, through `truncens fit concomitant`, with the exact power from `truncens power`.
