- id: narrow-window-factors
  rank: 15
  class: error in the paper
  fault: paper
  title: In narrow windows, Table I's variance factors are not good to ten decimals
  printed: >-
    Ten decimals throughout. At ξ1 = {{ e.worst_scanned.xi1 | fixed(1) }},
    ξ2 = {{ e.worst_scanned.xi2 | fixed(1) }}, for instance, {{ e.worst_scanned.column | symbol }}
    is {{ e.worst_scanned.printed }}.
  right: >-
    {{ e.worst_scanned.exact }}. The formulas cancel so heavily that inputs of fifteen decimals
    cannot support ten in the result.
  consequence: >-
    None for estimation. Most of the table is right to ten decimals, and by our model of the
    computation the worst cell still has
    {{ e.fewest_digits }} correct significant digits. The table should not be used to test software.
  evidence:
    - >-
      The closed forms in 50-digit arithmetic differ from the same forms on fifteen-decimal inputs
      in {{ result('lifsey/table.json').cells_wrong | count }} of
      {{ result('lifsey/table.json').cells | count }} cells.
    - >-
      Quadrature, which does not cancel, agrees with the 50-digit values to a relative
      {{ result('lifsey/table.json').library_error | digits(1) }}.
    - >-
      Of the {{ e.telling }} scanned cells that can tell the two apart, {{ e.as_model }} equal the
      fifteen-decimal computation in every digit and {{ e.as_exact }} equal the exact value.
  blame: A scan cannot turn exact values into those of a fifteen-decimal computation.
  discusses: ["table-i.*.mu*"]

- id: h2-symmetry
  rank: 21
  class: misprint
  fault: paper
  title: The symmetry of H2 is misstated
  printed: Reflecting the window turns the curve H2 = k into H2 = 1 − k, as it does for H1.
  right: H2 is a variance, and reflection leaves it at k.
  consequence: None. The paper's instructions for the graph, and its example, keep H2 unchanged.
  blame: It is the paper's own sentence, and a scan does not invent a term such as (1 − k).

- id: table-last-digit-of-rho
  rank: 26
  class: error in the paper
  fault: paper
  title: Some correlations in Table I are one too high in the tenth decimal
  printed: "{{ e.rho.high }} of the {{ e.rho.cells }} scanned values of ρ exceed ours by one unit."
  right: >-
    Our values. The printed ones follow if half a unit of the tenth decimal is added to each variance
    factor before ρ is formed, as if the factors' rounding constant had been added too early.
  consequence: None.
  evidence:
    - >-
      That gives {{ e.rho.gained }} of the {{ e.rho.high }} cells, and loses {{ e.rho.lost }} of the
      {{ e.rho.match }} that match. A rule that raised as many cells at random would pick just these
      one time in {{ e.rho.odds | count }}. It is the third that we have tested; ρ from rounded factors
      gives {{ e.rho.by_rounded_factors }} of them, and exact inputs give {{ e.rho.by_exact_arithmetic }}.
    - >-
      It also fits the last digit of {{ e.rho.damaged | length }} damaged readings that the ledger
      cannot use, and which the chapter lists. One is from a symmetric window, where ρ is exactly 0
      and the rule predicts {{ e.rho.damaged[-1].shifted }}.
  blame: Misreadings do not all go up by one unit, in just the cells that one rule predicts.
  explains_listed_in: lifsey-cells.csv

- id: table-misread-digits
  rank: 28
  class: scan damage
  fault: scan
  title: The scan misreads single digits of Table I
  printed: "{{ e.misread.cells }} readings have one, two or three digits that are not ours."
  right: The printed page very likely has our digits. We have not seen it.
  consequence: None for a reader of the printed report. Do not take numbers from its scanned text.
  evidence:
    - >-
      An error of arithmetic spoils every later digit. In {{ e.misread.last_digit_right }} of these
      readings the last digit is right although an earlier one is wrong.
    - >-
      The confusions follow the shapes of the digits. The commonest, {{ e.misread.commonest.true }}
      read as {{ e.misread.commonest.read }}, accounts for {{ e.misread.commonest.count }} of the
      {{ e.misread.digits }} wrong digits.
    - >-
      In {{ e.misread.last_digit_only }} readings only the last digit is wrong. Taken singly, these
      could be errors of the table.
  explains_listed_in: lifsey-cells.csv

- id: table-garbled-readings
  rank: 29
  class: scan damage
  fault: scan
  title: The scan garbles one reading of Table I, and puts others out of order
  printed: >-
    {{ e.garbled }} reading has four or more digits that are not ours. Another {{ e.moved }} stand
    where line order or leading digits alone would put them in the wrong cell.
  right: >-
    Those {{ e.moved }} are placed by their neighbours. The cells that they seemed to fill keep a
    row in the ledger, as uncheckable.
  consequence: None that we can establish.
  evidence:
    - >-
      In the garbled reading, {{ claim('table-i.-2.5_0.5.z2').printed }} for
      {{ claim('table-i.-2.5_0.5.z2').reproduced | fixed(10) }}, right digits follow wrong ones, and
      7 is read as 1 as so often elsewhere. We cannot exclude an error of the table as well.
  explains_listed_in: lifsey-cells.csv
