- id: unstable-algorithm
  rank: 2
  class: limit of the method
  fault: none
  title: The algorithm offered for any sample size fails in floating point
  printed: Sections 3 and 5 say that their sums give every moment for any sample size, with no caveat.
  right: >-
    That is true in exact arithmetic, and the formulas for the means are right. In double precision
    their terms cancel. Use quadrature over ranks, or many more digits.
  consequence: >-
    Over {{ e.laws }} laws, the error in the means first exceeds the largest mean at a median n of
    {{ e.as_printed_useless.median }}, and at worst at n = {{ e.as_printed_useless.lowest }}. The
    kindest rearrangement makes those {{ e.kindest_useless.median }} and
    {{ e.kindest_useless.lowest }}, and no law lasts beyond n = {{ e.kindest_useless.highest }}.
    Nothing warns the user.
  evidence:
    - >-
      Against quadrature over ranks, the means as printed lose their sixth decimal at a median n of
      {{ e.as_printed_six_decimals.median }}, and in their kindest form at
      {{ e.kindest_six_decimals.median }}.
    - >-
      Where double precision has failed, the same formulas in 60 digits agree with quadrature to
      {{ e.many_digits_error | digits(1) }} for every law.

- id: rayleigh-maximum
  rank: 9
  class: misprint
  fault: cannot tell
  title: The Rayleigh recurrence for the maximum, (2.10), lacks a factor n
  printed: The last term is multiplied by P2.
  right: It is multiplied by nP2, as the paper's general (2.6) shows at λ = 0.
  consequence: Moments of the maximum under right truncation come out wrong for every n above 1.

- id: product-recurrence
  rank: 10
  class: misprint
  fault: cannot tell
  title: One term of the recurrence (4.10) is garbled
  printed: >-
    The first braced term has two ranks and the single power i + j + 1. The scan garbles the same
    subscript again in the next bracket.
  right: It is the product moment of ranks r and s − 1 out of n − 1, with powers i + 1 and j.
  consequence: A reader who takes the term from (4.8) gets wrong product moments for ranks apart.

- id: adjacent-brackets
  rank: 12
  class: misprint
  fault: cannot tell
  title: The product moment (5.5) lacks a pair of brackets
  printed: The sums and their weights reach only the term in J1.
  right: One bracket holds the terms in J1, J2 and J3, as (5.2) requires.
  consequence: Slight. Read literally it has no value, so a reader will see that something is missing.

- id: omitted-relation
  rank: 19
  class: misprint
  fault: cannot tell
  title: The list of recurrences that closes section 5 omits (4.3)
  printed: Five relations are said to give every product moment.
  right: They need (4.3) as well. The paper proves it, and it holds.
  consequence: Slight. A program that follows the list finds no rule for some moments.

- id: slips-in-derivations
  rank: 24
  class: misprint
  fault: cannot tell
  title: Two intermediate steps have a wrong symbol
  printed: A limit in the third line of (3.2) has t/ν. The proof of Theorem 4.1 has s − r + 1.
  right: λ/ν, and s − r − 1.
  consequence: None. The results that follow from both steps are right.
