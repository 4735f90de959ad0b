"2.a.ix":
  about: Units withdrawn
  definition: true
  printed: n = Sum(nj(j), (j, 1, l))
  read: The scan shows the number of stages as k, and we write l.
"2.a.x":
  about: The failures' moments
  definition: true
  printed: nu(omega) = 1/k*Sum((t(j) - tk)**omega, (j, 1, k))
"2.a.xi":
  about: A sum over the stages
  definition: true
  printed: theta = 1/k*Sum(nj(j)*A(j), (j, 1, l))
  read: The scan shows the number of stages as k, and we write l.
"2.a.xii":
  about: The area below the end
  definition: true
  printed: pT = 1/sqrt(2*pi)*Integral(exp(-eta**2/2), (eta, -oo, etaT))
  read: The upper limit is shown as a T with the subscript T, and we read η for the first.
"2.a.xiii":
  about: The area below a stage
  definition: true
  printed: pj(j) = 1/sqrt(2*pi)*Integral(exp(-eta**2/2), (eta, -oo, etaj(j)))
  read: The upper limit has lost its prime.
"2.a.xiv":
  about: A second sum over the stages, and the hazard
  definition: true
  printed:
    - phi = 1/k*Sum(nj(j)*A(j)*etaj(j), (j, 1, l))
    - A(j) = f(etaj(j))/F(etaj(j))
  read: The scan shows the number of stages as k, and we write l.
"2.b.1":
  about: The likelihood
  restates: It restates the definition of what stands on its left.
  domain: [&trial [&stages [{whole: l}, l >= 1, N > 0], {whole: k}, k >= 1, sigma > 0]]
  printed: >-
    L = const*(1/sigma**k)*F(etaT)**(N - k - n)*Product(F(etaj(j))**nj(j), (j, 1, l))*exp(-Sum((t(j)
    - m)**2/(2*sigma**2), (j, 1, k)))
  read: The scan shows the number of stages as k, and we write l.
  against: [scipy]
"2.b.2":
  about: The score for m
  domain: [*trial]
  printed: >-
    Derivative(logL, m) = 1/sigma*Sum((t(j) - m)/sigma, (j, 1, k))
    + 1/sigma*Sum(nj(j)*A(j), (j, 1, l)) + (N - k - n)/sigma*A(T)
  against: [numerical]
"2.b.3":
  about: The score for σ
  domain: [*trial]
  printed: >-
    Derivative(logL, sigma) = -k/sigma + 1/sigma*Sum(((t(j) - m)/sigma)**2, (j, 1, k))
    + 1/sigma*Sum(nj(j)*A(j)*etaj(j), (j, 1, l)) + (N - k - n)/sigma*A(T)*etaT
  against: [numerical]
"2.b.4":
  about: The first likelihood equation
  domain: [*trial, {where: "the likelihood equations hold"}]
  printed: nu(1) = -sigma*(etaT + (N - k - n)/k*A(T) + 1/k*Sum(nj(j)*A(j), (j, 1, l)))
  against: [maximum]
"2.b.5":
  about: The second likelihood equation
  domain: [*trial, {where: "the likelihood equations hold"}]
  printed: >-
    nu(2) = sigma**2*(1 + etaT*(etaT + (N - k - n)/k*A(T))
    + 1/k*Sum(nj(j)*A(j)*(2*etaT - etaj(j)), (j, 1, l)))
  against: [maximum]
"2.b.6":
  about: The estimate of m
  domain: [*trial, {where: "the likelihood equations hold"}]
  printed: mhat = tbar + sigmahat/k*(k*theta + (N - k - n)*A(T))
  uses: ["2.a.xi"]
  against: [maximum]
"2.b.7":
  about: The estimate of σ
  domain: [*trial, {where: "the likelihood equations hold"}]
  printed: nu(2)/sigmahat**2 = 1 - phi + etaT*(theta - nu(1)/sigmahat)
  uses: ["2.a.xi", "2.a.xiv"]
  against: [maximum]
"3.1":
  about: The curvature in m
  domain: [*trial]
  printed: >-
    -Derivative(logL, m, m) = k/sigma**2 + 1/sigma**2*Sum(nj(j)*A(j)*(A(j) - etaj(j)), (j, 1, l))
    + (N - k - Sum(nj(j), (j, 1, l)))*(A(T)*(A(T) - etaT)/sigma**2)
  against: [numerical]
"3.2":
  about: The curvature in σ
  domain: [*trial]
  printed: >-
    -Derivative(logL, sigma, sigma) = -k/sigma**2 + 3/sigma**2*Sum(((t(j) - m)/sigma)**2, (j, 1, k))
    + 1/sigma**2*Sum(nj(j)*etaj(j)*A(j)*(2 + etaj(j)*(A(j) - etaj(j))), (j, 1, l))
    + (N - k - Sum(nj(j), (j, 1, l)))*(1/sigma**2)*etaT*A(T)*(2 + etaT*(A(T) - etaT))
  against: [numerical]
"3.3":
  about: The mixed derivative
  domain: [*trial]
  printed: >-
    -Derivative(logL, m, sigma) = 2/sigma**2*Sum((t(j) - m)/sigma, (j, 1, k))
    + 1/sigma**2*Sum(nj(j)*A(j)*(1 + etaj(j)*(A(j) - etaj(j))), (j, 1, l))
    + (N - k - Sum(nj(j), (j, 1, l)))*(1 + etaT*(A(T) - etaT))
  against: [numerical, analytic]
  corrections:
    - {finding: cross-derivative, printed: "(1 + etaT*", right: "(A(T)/sigma**2)*(1 + etaT*"}
  example:
    setting: Four units. One is withdrawn at −1, two fail, and one outlasts the end at 0.
    case: {m: 0, sigma: 1, size: 4, end: 0, times: [-1], withdrawn: [1], failures: [-0.5, -0.25]}
  difference:
    is: (N - k - n)*(1 - A(T)/sigma**2)*(1 + etaT*(A(T) - etaT))
    vanishes: If no unit outlasts the trial, and otherwise only by coincidence.
"3.4":
  about: The information about m
  domain: [*stages, sigma > 0, &expected [pT > 0, {where: "the stages come before the end"},
    {where: "each stage has enough survivors to withdraw, which in a small trial it may not"}]]
  printed: >-
    I11 = pT + f(etahT)*(A(T) - etahT)
    + Sum(nj(j)/N*(-(pT - pj(j)) + thetaj(j) + a(j)*thetaj(T)), (j, 1, l))
  read: We cancel the factor N/σ² that stands on both sides.
  uses: ["3.7"]
  against: &information [closed form, score]
  corrections:
    - finding: staged-information
      why: conditioning on survival
      printed: "-(pT - pj(j))"
      right: "-(pT - pj(j))/(1 - pj(j))"
  example: &cell
    setting: The appendix's cell $p_T = 0.7$, $p_1 = 0.3$, $n_1/N = 0.2$.
    case: {p_t: 0.7, p_1: 0.3, size: 10, withdrawn: 2}
    route: cell
  difference:
    is: (1 - thetaj(T))*Sum(nj(j)/N*(pj(j)*(pT - pj(j))/(1 - pj(j))), (j, 1, l))
    vanishes: >-
      If nothing is withdrawn, or only at the very start or the very end. Otherwise it is positive, so the
      printed form claims too much information.
"3.5":
  about: The information about σ
  domain: [*stages, sigma > 0, *expected]
  printed: >-
    I22 = 2*pT - etahT*f(etahT) + etahT**2*f(etahT)*(A(T) - etahT)
    + Sum(nj(j)/N*(-2*(pT - pj(j))
    + 3/pT*(etahT*f(etahT)*(pT - pj(j)) + etahT*pj(j)*f(etahT) - pT*etahj(j)*f(etahj(j)))
    + phij(j) + a(j)*phij(T)), (j, 1, l))
  read: We cancel the factor N/σ² that stands on both sides.
  uses: ["3.7"]
  against: *information
  corrections:
    - finding: staged-information
      why: conditioning on survival
      printed: "-2*(pT - pj(j))"
      right: "-2*(pT - pj(j))/(1 - pj(j))"
    - finding: staged-information
      why: conditioning on survival
      printed: "3/pT"
      right: "3/(pT*(1 - pj(j)))"
  example: *cell
"3.6":
  about: The information about m and σ together
  domain: [*stages, sigma > 0, *expected]
  printed: >-
    I12 = -f(etahT) + etahT*f(etahT)*(A(T) - etahT)
    + Sum(nj(j)/N*(2*(pT - pj(j))*(f(etahT)/pT) + psij(j) + a(j)*psij(T)), (j, 1, l))
  read: >-
    We cancel the factor N/σ² that stands on both sides. The scan closes the outer bracket twice, and we
    keep the second. The scan shows the number of stages as t, and we write l.
  uses: ["3.7"]
  against: *information
  corrections:
    - finding: staged-information
      why: the mean of the failures that are lost
      printed: "(pT - pj(j))*(f(etahT)/pT)"
      right: "(f(etahT) - f(etahj(j)))"
    - finding: staged-information
      why: conditioning on survival
      printed: " + psij(j)"
      right: "*(1/(1 - pj(j))) + psij(j)"
  example: *cell
"3.7":
  about: What a censored unit contributes
  domain: [&stage [*stages, {whole: j}, 1 <= j <= l], sigma > 0, *expected]
  printed:
    - a(j) = pT - pj(j) - 1
    - thetaj(j) = A(j)*(A(j) - etahj(j))
    - phij(j) = etahj(j)*A(j)*(2 + etahj(j)*(A(j) - etahj(j)))
    - psij(j) = A(j)*(1 + etahj(j)*(A(j) - etahj(j)))
  read: We test the coefficient a in the role that (3.4) to (3.6) give it.
  at: [{j: 1}]
  against: &counts [cohort, hazard]
  corrections:
    - finding: staged-information
      why: conditioning on survival
      printed: "pT - pj(j) - 1"
      right: "(pT - pj(j))/(1 - pj(j)) - 1"
  example: {<<: *cell, at: {j: 1}}
  difference:
    is: -pj(j)*(pT - pj(j))/(1 - pj(j))
    vanishes: For a withdrawal at the very start or the very end.
"3.8":
  about: The expectations behind the information
  domain: [*stages, p > 0, *expected]
  printed:
    - Ek = N*pT - Sum(nj(j)*(pT - pj(j)), (j, 1, l))
    - Eothers = N*(1 - pT) + Sum(nj(j)*(pT - pj(j)), (j, 1, l))
    - Esurvivors = N*(1 - pT) + Sum(nj(j)*(pT - pj(j)), (j, 1, l)) - Sum(nj(j), (j, 1, l))
    - Ez = 1/p*Integral(eta*f(eta), (eta, -oo, etah)) = -1/p*f(etah)
    - Ez2 = 1/p*Integral(eta**2*f(eta), (eta, -oo, etah)) = 1 - 1/p*etah*f(etah)
  read: The scan shows the number of stages as t, and we write l.
  against: *counts
  corrections:
    - finding: staged-information
      why: conditioning on survival
      printed: "N*pT - Sum(nj(j)*(pT - pj(j))"
      right: "N*pT - Sum(nj(j)*((pT - pj(j))/(1 - pj(j)))"
    - finding: staged-information
      why: conditioning on survival
      printed: "Eothers = N*(1 - pT) + Sum(nj(j)*(pT - pj(j))"
      right: "Eothers = N*(1 - pT) + Sum(nj(j)*((pT - pj(j))/(1 - pj(j)))"
    - finding: staged-information
      why: conditioning on survival
      printed: "(pT - pj(j)), (j, 1, l)) - Sum"
      right: "((pT - pj(j))/(1 - pj(j))), (j, 1, l)) - Sum"
  example: *cell
  difference:
    is: Sum(nj(j)*(pj(j)*(pT - pj(j))/(1 - pj(j))), (j, 1, l))
    vanishes: >-
      If nothing is withdrawn, or only at the very start or the very end. Otherwise the first line expects
      too many failures.
"3.9":
  about: The information matrix
  definition: true
  latex: '(I_{ij}) = \begin{bmatrix} I_{11} & I_{12} \\ I_{12} & I_{22} \end{bmatrix}'
"information in one line":
  about: The corrected (3.4) to (3.7), in terms of a singly censored sample's information
  domain: [*stages, sigma > 0, *expected]
  own: true
  ours: Imatrix = C(pT) - Sum(nj(j)/N*((C(pT) - C(pj(j)))/(1 - pj(j))), (j, 1, l))
  against: [each entry]
"starting values":
  about: The areas from which the iteration starts
  definition: true
  printed: ["pT = k/(N - n)", "pj(j) = kj(j)/(N - n)"]
  read: The paper writes the second divisor as N less the sum of the numbers withdrawn.
"footnote, largest withdrawal":
  about: The footnote that bounds the proportion withdrawn
  domain: [{whole: j}, j = 1]
  printed: most(j) = 1 - pT
  in_words: true
  read: We take it as a statement about the design, with one stage.
  at: [{j: 1}]
  against: *counts
  corrections:
    - {finding: largest-withdrawal, printed: pT, right: pj(j)}
  example: {<<: *cell, at: {j: 1}}
  difference:
    is: -(pT - pj(j))
    vanishes: For a withdrawal at the very end.
"reduction to one stage":
  about: With no withdrawals, (2.b.6) and (2.b.7) are those of a singly censored sample
  domain: [{whole: k}, k >= 1, sigma > 0, {where: "nothing is withdrawn, and the likelihood equations hold"}]
  printed:
    - mhat = tbar + sigmahat/k*(N - k)*A(T)
    - nu(2)/sigmahat**2 = 1 - etaT*nu(1)/sigmahat
  in_words: true
  read: We set the numbers withdrawn to 0.
  against: [one stage]
"seventh iteration":
  about: Seven cycles do worse than the average of the first two
  domain: [{where: "the data are those of the paper's example"}]
  printed: R(7) > Rbar
  in_words: true
  read: We judge an estimate by its residuals, as the paper's table does.
  against: [example]
