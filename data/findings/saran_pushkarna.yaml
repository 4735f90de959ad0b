- id: unstable-algorithm
  rank: 2
  class: limit of the method
  fault: none
  title: In double precision, the algorithm fails at moderate sample sizes
  printed: >-
    Sections 3 and 5 say, with no caveat, that the algorithm gives every moment for any sample size. It has
    two parts: alternating sums for the means, and recurrences for the higher moments.
  right: >-
    That is true in exact arithmetic, but both parts are numerically unstable. The sums lose up to
    $n \log_{10}(1 + 4Q_2)$ digits. Even from accurate means, the recurrences lose about $n \log_{10}(1 + 2P_2)$, so
    they fail sooner the more of the upper tail is cut off. Carry extra digits, or use numerical integration.
  consequence: >-
    In every case that we tried, the error in an expected order statistic exceeded the largest of them by about
    $n$ = {{ e.sums_fail_by }}. With the formulas programmed exactly as printed, that can happen in the
    smallest samples. Nothing warns the user.
  evidence:
    - >-
      We compared the means with numerical integration for {{ e.laws }} distributions. The size of the largest
      term in the sums predicts the $n$ at which they fail, to within {{ e.prediction_gap }}.
    - >-
      The fault lies in the rounding alone. With $n \log_{10}(1 + 4Q_2) + 7$ digits, the same formulas agree with
      numerical integration to {{ e.many_digits_error | digits(1) }} at $n$ = {{ e.largest_n }}, under every truncation.
    - >-
      {% set cut = e.half_cut_off %}With $Q$ = {{ cut.q | brief }} and $P$ = {{ cut.p | brief }}, the rule predicts that the
      recurrences fail at $n$ = {{ cut.recurrences_by_growth | fixed(0) }}. Started from accurate means, the second moments
      fail at about {{ cut.recurrences_useless.median }}, and the fourth at about {{ cut.recurrences_fourth_useless.median }}.

- id: rayleigh-maximum
  rank: 9
  class: misprint
  fault: cannot tell
  title: The Rayleigh recurrence for the maximum, (2.10), lacks a factor $n$
  printed: The last term is multiplied by $P_2$.
  right: It should be multiplied by $nP_2$, as the paper's general (2.6) shows at $λ = 0$.
  consequence: If anything is cut off above, the moments of the maximum are wrong for every $n$ above 1.

- id: product-recurrence
  rank: 10
  class: misprint
  fault: cannot tell
  title: One term of the recurrence (4.10) is garbled
  printed: >-
    The first term in braces has two ranks but a single power, $i + j + 1$. The scan garbles the same
    subscript again in the next bracket.
  right: It should be the product moment of ranks $r$ and $s - 1$ out of $n - 1$, with powers $i + 1$ and $j$.
  consequence: A reader who copies the term from (4.8) gets wrong product moments for ranks that are not adjacent.

- id: rank-zero
  rank: 10
  class: misprint
  fault: cannot tell
  title: At $r = 1$, Theorem 4.4 needs a rank 0 that the paper does not define
  printed: The theorem is stated for $r \ge 1$, and its right side has moments of rank $r - 1$.
  right: >-
    Rank 0 must stand for the lower point of truncation, $Q_1$, as it does implicitly in (4.7). The page may instead say
    $r \ge 2$, but then no relation would raise the first power at $r = 1$.
  consequence: >-
    A reader who takes those moments as zero gets wrong product moments whenever anything is cut off below.

- id: adjacent-brackets
  rank: 12
  class: misprint
  fault: cannot tell
  title: Equation (5.5) lacks a pair of brackets
  printed: The sums and their weights reach only the term in $J_1$.
  right: One bracket should hold the terms in $J_1$, $J_2$ and $J_3$, as (5.2) requires.
  consequence: Slight. A reader who follows the derivation will see what was meant.

- id: omitted-relation
  rank: 19
  class: misprint
  fault: cannot tell
  title: The list of recurrences that closes section 5 omits (4.3)
  printed: Five relations, (4.2), (4.6), (4.7), (4.8) and (4.10), are said to give every product moment.
  right: They need (4.3) as well. The paper proves that relation, and it holds.
  consequence: Slight. A program that follows the list has no rule for some moments.

- id: slips-in-derivations
  rank: 24
  class: misprint
  fault: cannot tell
  title: Two intermediate steps have a wrong symbol
  printed: A limit in the third line of (3.2) has $t/ν$. The proof of Theorem 4.1 has a factor $s - r + 1$.
  right: They should be $λ/ν$ and $s - r - 1$.
  consequence: None. The results that follow from both steps are right.
