- id: narrow-window-factors
  rank: 15
  class: limit of the method
  fault: none
  title: In narrow windows, Table I's variance factors are not accurate to ten decimals
  printed: >-
    Every entry has ten decimals. For example, at $ξ_1$ = {{ e.worst_scanned.xi1 | fixed(1) }} and
    $ξ_2$ = {{ e.worst_scanned.xi2 | fixed(1) }}, the factor {{ e.worst_scanned.column | symbol }}
    is printed as {{ e.worst_scanned.printed }}.
  right: >-
    That factor is {{ e.worst_scanned.exact }}. In a narrow window the formulas subtract nearly equal
    terms, so inputs with fifteen decimals cannot give a result with ten.
  consequence: >-
    None for estimation, but the table should not be used to test software. The least accurate cell that
    the scan shows has {{ e.fewest_digits_scanned }} correct significant digits. Our model of the
    computation suggests as few as {{ e.fewest_digits }} in rows that the scan lacks.
  evidence:
    - >-
      We computed the table in 50-digit arithmetic twice: from exact normal areas and ordinates, and from
      the same rounded to fifteen decimals. The results differ in
      {{ result('lifsey/table.json').cells_wrong | count }} of the
      {{ result('lifsey/table.json').cells | count }} cells.
    - >-
      Numerical integration, which avoids the subtraction, confirms the exact values to a relative
      {{ result('lifsey/table.json').library_error | digits(1) }}.
    - >-
      That rounding changes {{ e.telling }} of the legible entries. Lifsey's value is the rounded one in {{ e.as_model }} of them,
      including {{ e.factors_as_model }} variance factors, and the exact one in {{ e.as_exact or 'none' }}. The rest appear to be misread.
    - >-
      Lifsey does not say which normal area he rounded, so we tried four, on three rows. The cells that match lie in
      {{ e.rows_as_model }} rows. If a wrong choice matched a last digit one time in ten, the chance that any of the four would match
      {{ e.as_model }} of {{ e.telling }} cells is below {{ e.chance_as_model | digits(1) }}.
  blame: The formulas are exact, but unfit for fifteen decimals. Nor is it the scan's, since a scan cannot turn exact values into those of a fifteen-decimal computation.
  discusses: ["table-i.*"]
  only_where_corrected: true

- id: h2-symmetry
  rank: 21
  class: misprint
  fault: cannot tell
  title: As the scan has it, the symmetry of $H_2$ is misstated
  printed: Reflecting the window is said to turn the curve $H_2 = k$ into $H_2 = 1 - k$, as it does for $H_1$.
  right: $H_2$ is a variance, and reflection leaves it unchanged.
  consequence: None. The paper's instructions for the graph, and its example, both keep $H_2$ unchanged.
  question:
    look: The sentence on the symmetry of the curves in Figure 1. Does it reflect $H_2 = k$ into $H_2 = 1 - k$?
    answers: If so, the slip is the paper's. If it says $H_2 = k$, the erratum goes.
    file: data/equations/lifsey.yaml

- id: table-last-digit-of-rho
  rank: 26
  class: conjecture
  fault: conjecture
  title: Some correlations in Table I are one too high in the tenth decimal
  printed: >-
    Of the {{ e.rho.cells }} values of $ρ$ that the scan shows, {{ e.rho.high }} exceed ours by one unit in
    the last place.
  right: >-
    Our values are right, and we conjecture a cause. A program can round by adding half a unit in the last place and then cutting
    off. The printed values follow if that half unit was added to each variance factor before $ρ$ was
    computed from them.
  consequence: None.
  evidence:
    - >-
      That rule gives {{ e.rho.gained }} of the {{ e.rho.high }} high cells, and spoils {{ e.rho.lost }} of
      the {{ e.rho.match }} that match. A rule that raised as many cells at random would pick just these
      one time in {{ e.rho.odds | count }}. We tried two other rules first. Computing $ρ$ from rounded
      factors gives {{ e.rho.by_rounded_factors }} of the high cells, and exact inputs give
      {{ e.rho.by_exact_arithmetic }}.
    - >-
      The rule also fits the last digit of {{ e.rho.damaged | length }} readings that are too damaged to
      count, which the chapter lists. One is from a symmetric window, where $ρ$ is exactly 0 and the rule
      predicts {{ e.rho.damaged[-1].shifted }}.
  blame: Misreadings do not all go up by one unit, in just the cells that one rule predicts.
  explains_listed_in: lifsey-cells.csv
  question:
    look: Table I, at any symmetric window, where $ξ_2 = -ξ_1$. Is $ρ$ ever printed as one unit in the tenth decimal, and not as 0?
    answers: If so, that supports the conjecture. Nothing that a user computes from the table changes.
    file: data/printed/lifsey/table-i.csv

- id: table-misread-digits
  rank: 28
  class: scan damage
  fault: scan
  title: The scan misreads single digits of Table I
  printed: In {{ e.misread.cells }} cells, the scan has one, two or three digits that differ from ours.
  right: The printed page very likely has our digits. We have not seen it.
  consequence: None for a reader of the printed report. Do not take numbers from its scanned text.
  evidence:
    - >-
      An error of arithmetic would spoil every later digit too. Yet in {{ e.misread.last_digit_right }} of
      these cells the last digit is right, although an earlier one is wrong.
    - >-
      The wrong digits look like the right ones. The commonest confusion, {{ e.misread.commonest.true }}
      read as {{ e.misread.commonest.read }}, accounts for {{ e.misread.commonest.count }} of the
      {{ e.misread.digits }} wrong digits.
    - >-
      In {{ e.misread.last_digit_only }} cells only the last digit is wrong. Any one of these could be an
      error of the table.
  explains_listed_in: lifsey-cells.csv
  question:
    look: Table I, and first the {{ e.misread.last_digit_only }} cells in which only the last digit differs from ours.
    answers: A cell that has our digits then agrees. One that has the scan's is an error of the table, which we would have missed.
    file: data/printed/lifsey/table-i.csv

- id: table-garbled-readings
  rank: 29
  class: scan damage
  fault: scan
  title: The scan garbles one cell of Table I, and puts others out of order
  printed: >-
    In {{ e.garbled }} cell, four or more digits differ from ours. Another {{ e.moved }} numbers are out of
    order in the scan, so that their position or their leading digits would assign them to the wrong cell.
  right: >-
    We assign those {{ e.moved }} by the numbers before and after them. The cells that they seemed to
    fill are listed as uncheckable.
  consequence: None that we can establish.
  evidence:
    - >-
      The garbled cell reads {{ claim('table-i.-2.5_0.5.z2').printed }} for
      {{ claim('table-i.-2.5_0.5.z2').reproduced | fixed(10) }}. Right digits follow wrong ones, and 7 is
      read as 1, as it often is elsewhere. We cannot exclude an error of the table as well.
  explains_listed_in: lifsey-cells.csv
  question:
    look: Table I, at $ξ_1 = -2.5$ and $ξ_2 = 0.5$. Is $Z_2$ {{ claim('table-i.-2.5_0.5.z2').reproduced | fixed(10) }}?
    answers: If so, the cell agrees. If not, the table has an error there.
    file: data/printed/lifsey/table-i.csv
