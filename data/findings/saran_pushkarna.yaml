- id: unstable-algorithm
  rank: 2
  class: error in the paper
  fault: paper
  title: The algorithm offered for any sample size fails in floating point
  printed: Sections 3 and 5 say that their sums give every moment for any sample size.
  right: >-
    That is true in exact arithmetic, and the formulas for the means are right. In double precision
    their alternating terms cancel. Use quadrature over ranks, or many more digits.
  consequence: >-
    For the law we tried, the means lose their sixth decimal by n = {{ e.loses_six_decimals }}, and
    by n = {{ e.useless }} the error exceeds the means themselves. Nothing warns the user.
  evidence:
    - >-
      Against the same formulas in 100-digit arithmetic, the largest error at n = 30 is
      {{ e.at['30'].paper_means | digits(2) }}.
    - >-
      Against quadrature over ranks it is {{ e.at['30'].paper_against_stable | digits(2) }}. The two
      references agree to {{ e.stable_error | digits(1) }} up to n = {{ e.largest_n }}.

- id: rayleigh-maximum
  rank: 8
  class: misprint
  fault: cannot tell
  title: The Rayleigh recurrence for the maximum, (2.10), lacks a factor n
  printed: The last term is multiplied by P2.
  right: It is multiplied by nP2, as the paper's general (2.6) shows at λ = 0.
  consequence: Moments of the maximum under right truncation come out wrong for every n above 1.
  evidence:
    - "Against quadrature, it {{ residuals('2.10', 0) }}."
    - "Against the paper's general theorem, it {{ residuals('2.10', 1) }}."
  equations: ["2.10"]

- id: product-recurrence
  rank: 9
  class: misprint
  fault: paper
  title: The recurrence (4.10) carries a term over from (4.8)
  printed: The first braced term has the single power i + j + 1.
  right: It is the product moment of ranks r and s − 1 out of n − 1, with powers i + 1 and j.
  consequence: Higher product moments of ranks that are not adjacent come out wrong.
  evidence:
    - "Against quadrature over ranks, it {{ residuals('4.10', 0) }}."
    - "Against quadrature over x, it {{ residuals('4.10', 1) }}."
  equations: ["4.10"]

- id: adjacent-brackets
  rank: 11
  class: misprint
  fault: cannot tell
  title: The product moment (5.5) lacks a pair of brackets
  printed: The sign (−1)^t multiplies only the term in J1.
  right: One bracket holds the terms in J1, J2 and J3, and the sign and weights multiply it.
  consequence: Read literally, it gives wrong product moments, and so wrong covariances.
  evidence:
    - "Against quadrature over ranks, it {{ residuals('5.5', 0) }}."
    - "Against quadrature over x, it {{ residuals('5.5', 1) }}."
  equations: ["5.5"]

- id: slips-in-derivations
  rank: 20
  class: misprint
  fault: cannot tell
  title: Two intermediate steps are misprinted
  printed: A limit in the third line of (3.2) has t/ν. The proof of Theorem 4.1 has s − r + 1.
  right: λ/ν, and s − r − 1.
  consequence: None. The results that follow from both steps are right.
  evidence:
    - >-
      Against quadrature, the line of (3.2) {{ residuals('3.2', 0) }}. The step of the proof
      {{ residuals('K(a, b) by parts', 0) }}.
    - >-
      Against the last line of (3.2), the first {{ residuals('3.2', 1) }}. Against quadrature in
      another variable, the second {{ residuals('K(a, b) by parts', 1) }}.
  equations: ["3.2", "K(a, b) by parts"]
