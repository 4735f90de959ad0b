- id: narrow-window-factors
  rank: 13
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
    None for estimation: by our model of the computation, the worst cell still has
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
  discusses: ["table-i.*.mu*"]

- id: h2-symmetry
  rank: 21
  class: misprint
  fault: paper
  title: The symmetry of H2 is misstated
  printed: Reflecting the window turns the curve H2 = k into H2 = 1 − k, as it does for H1.
  right: H2 is a variance, and reflection leaves it at k.
  consequence: None. The paper's instructions for the graph, and its example, keep H2 unchanged.
  evidence:
    - "Against quadrature, the statement {{ residuals('symmetry of H2', 0) }}."
    - "Against scipy's truncated variance, it {{ residuals('symmetry of H2', 1) }}."
  equations: [symmetry of H2]

- id: table-last-digit-of-rho
  rank: 24
  class: unexplained
  fault: cannot tell
  title: A few correlations in Table I are one too high in the tenth decimal
  printed: "{{ e.rho.high }} of the {{ e.rho.cells }} scanned values of ρ exceed ours by one unit."
  right: We know no reason to doubt our values.
  consequence: None.
  evidence:
    - >-
      {{ e.rho.match }} values match and {{ e.rho.low }} are one unit too low. Errors all in one
      direction look more like the 1620's arithmetic than like misreading.
  tried:
    - "Computing ρ from the factors after rounding them: that gives {{ e.rho.by_rounded_factors }} of them."
    - "Exact inputs in place of fifteen-decimal ones: that gives {{ e.rho.by_exact_arithmetic }} of them."
  explains_listed_in: lifsey-cells.csv

- id: table-misread-digits
  rank: 25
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
  rank: 26
  class: scan damage
  fault: scan
  title: A few readings of Table I are garbled or misplaced
  printed: "{{ e.garbled.cells }} readings have four or more digits that are not ours."
  right: They are probably damaged, or our rule put them in the wrong cell.
  consequence: None that we can establish. They stay in the ledger because they disagree.
  evidence:
    - >-
      {{ e.garbled.neighbours }} of them are within three digits of a cell one or two rows away in
      the same column. For the others we cannot exclude an error of the table.
  explains_listed_in: lifsey-cells.csv
