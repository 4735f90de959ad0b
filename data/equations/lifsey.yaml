# The scan has lost most of these, and we infer their numbers from the text around them.
"1":
  about: The normal density
  restates: It restates the definition of what stands on its left.
  domain: [&window [sigma > 0, xi1 < xi2, F1 < F2]]
  ours: g(x) = 1/(sigma*sqrt(2*pi))*exp(-(x - mu)**2/(2*sigma**2))
  against: [scipy]
"2":
  about: The limits in standard units
  restates: It restates the definition of what stands on its left.
  domain: [*window]
  ours: ["xi1 = (x0 - mu)/sigma", "xi2 = (x0 + w - mu)/sigma"]
  against: [scipy]
"3":
  about: The area of the window
  domain: [xi1 < xi2]
  ours: F2 - F1 = Integral(phi(t), (t, xi1, xi2))
  against: [scipy]
"4":
  about: The truncated density
  restates: It restates the definition of what stands on its left.
  domain: [*window]
  ours: f(x) = g(x)/(F2 - F1)
  against: [scipy]
"5":
  about: The likelihood
  restates: It restates the definition of what stands on its left.
  domain: [&sample [{whole: n}, n >= 1, *window]]
  ours: P = (sigma*sqrt(2*pi)*(F2 - F1))**-n*exp(-Sum((xs(i) - mu)**2/(2*sigma**2), (i, 1, n)))
  against: [scipy]
"6":
  about: The log-likelihood
  restates: It restates the definition of what stands on its left.
  domain: [*sample]
  printed: L = const - n*log(sigma) - n*log(F2 - F1) - Sum((xs(i) - mu)**2/(2*sigma**2), (i, 1, n))
  read: The scan shows σ as a or u, μ as p, and ξ as E or e.
  against: [scipy]
"7":
  about: The score for μ
  domain: [*sample]
  ours:
    - Derivative(L, mu) = -n*(Z1 - Z2)/sigma + Sum((xs(i) - mu)/sigma**2, (i, 1, n))
    - Z1 = phi(xi1)/(F2 - F1)
    - Z2 = phi(xi2)/(F2 - F1)
  against: [numerical]
"8":
  about: The score for σ
  domain: [*sample]
  printed: >-
    Derivative(L, sigma) = -n/sigma - n*(xi1*Z1 - xi2*Z2)/sigma
    + Sum((xs(i) - mu)**2/sigma**3, (i, 1, n))
  read: >-
    The scan shows σ as a or u, μ as p, and ξ as E or e. We leave off the closing "= 0", and test the
    derivative away from the maximum.
  against: [numerical]
"9":
  about: The parameters from the limits
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*window]
  ours: ["sigma = w/(xi2 - xi1)", "mu = x0 - sigma*xi1"]
  against: [scipy]
"10":
  about: The score for μ, set to zero
  domain: [&maximum [*sample, n >= 2, {where: "the likelihood equations hold"}]]
  ours: 1/n*Sum(xs(i) - mu, (i, 1, n)) = sigma*(Z1 - Z2)
  against: [maximum]
"11":
  about: The score for σ, set to zero
  domain: [*maximum]
  ours: 1/n*Sum((xs(i) - mu)**2, (i, 1, n)) = sigma**2*(1 + xi1*Z1 - xi2*Z2)
  against: [maximum]
"12":
  about: (10), with (9)
  domain: [*maximum]
  ours: xbar - x0 = sigma*(Z1 - Z2 - xi1)
  against: [maximum]
"13":
  about: The first estimating equation
  domain: [*maximum]
  ours: (xbar - x0)/w = (Z1 - Z2 - xi1)/(xi2 - xi1)
  against: [maximum]
"14":
  about: (11), less the square of (10)
  domain: [*maximum]
  ours: s**2 = sigma**2*(1 + xi1*Z1 - xi2*Z2 - (Z1 - Z2)**2)
  against: [maximum]
"15":
  about: The second estimating equation
  domain: [*maximum]
  ours: s**2/w**2 = (1 + xi1*Z1 - xi2*Z2 - (Z1 - Z2)**2)/(xi2 - xi1)**2
  against: [maximum]
"16":
  about: (13), to be solved
  domain: [*maximum]
  ours: (Z1 - Z2 - xi1)/(xi2 - xi1) - (xbar - x0)/w = 0
  against: [maximum]
"17":
  about: (15), to be solved
  domain: [*maximum]
  ours: (1 + xi1*Z1 - xi2*Z2 - (Z1 - Z2)**2)/(xi2 - xi1)**2 - s**2/w**2 = 0
  against: [maximum]
"18":
  about: The estimates from the solved limits
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*maximum]
  printed: ["sigmahat = w/(xi2hat - xi1hat)", "muhat = x0 - sigmahat*xi1hat"]
  read: We take it from the example, which quotes it. We find the limits by solving (16) and (17).
  against: [maximum]
"19":
  about: The first auxiliary function
  domain: [*window]
  ours: H1(xi1, xi2) = (Z1 - Z2 - xi1)/(xi2 - xi1)
  against: [scipy]
"20":
  about: The second auxiliary function
  domain: [*window]
  ours: H2(xi1, xi2) = (1 + xi1*Z1 - xi2*Z2 - (Z1 - Z2)**2)/(xi2 - xi1)**2
  against: [scipy]
"21":
  about: (16), through $H_1$
  domain: [*maximum]
  ours: H1(xi1, xi2) - (xbar - x0)/w = 0
  against: [maximum]
"22":
  about: (17), through $H_2$
  domain: [*maximum]
  ours: H2(xi1, xi2) - s**2/w**2 = 0
  against: [maximum]
"23":
  about: The symmetry of $H_1$
  domain: [*window]
  printed: H1(-xi2, -xi1) = 1 - H1(xi1, xi2)
  read: We take it from the sentence after it, by which reflection turns the curve $H_1 = k$ into $H_1 = 1 - k$.
  against: [scipy, quadrature]
"24":
  about: The symmetry of $H_2$
  domain: [*window]
  ours: H2(-xi2, -xi1) = H2(xi1, xi2)
  against: [scipy]
"25":
  about: The information matrix
  restates: It restates the definition of what stands on its left.
  domain: [*sample]
  ours:
    - I11 = -E(Derivative(L, mu, mu))
    - I12 = -E(Derivative(L, mu, sigma))
    - I22 = -E(Derivative(L, sigma, sigma))
  against: [expected]
"26":
  about: The curvature in μ
  domain: [*sample]
  ours: Derivative(L, mu, mu) = -n/sigma**2*(1 + xi1*Z1 - xi2*Z2 - (Z1 - Z2)**2)
  against: [numerical]
"27":
  about: The curvature in σ
  domain: [*sample]
  ours: >-
    Derivative(L, sigma, sigma) = n/sigma**2*(1 + 2*(xi1*Z1 - xi2*Z2) - xi1**3*Z1 + xi2**3*Z2
    + (xi1*Z1 - xi2*Z2)**2) - 3*Sum((xs(i) - mu)**2/sigma**4, (i, 1, n))
  against: [numerical]
"28":
  about: The mixed derivative
  domain: [*sample]
  ours: >-
    Derivative(L, mu, sigma) = n/sigma**2*((Z1 - Z2)*(1 + xi1*Z1 - xi2*Z2) - xi1**2*Z1 + xi2**2*Z2)
    - 2*Sum((xs(i) - mu)/sigma**3, (i, 1, n))
  against: [numerical]
"29":
  about: The two expectations that are needed
  domain: [*window]
  ours: ["Ez = Z1 - Z2", "Ez2 = 1 + xi1*Z1 - xi2*Z2"]
  against: [scipy]
"30":
  about: The information for each value
  domain: [*sample]
  printed: phi11 = 1 + xi1*Z1 - xi2*Z2 - (Z1 - Z2)**2
  ours:
    - phi12 = (Z1 - Z2)*(1 - xi1*Z1 + xi2*Z2) + xi1**2*Z1 - xi2**2*Z2
    - phi22 = 2 + xi1*Z1 - xi2*Z2 + xi1**3*Z1 - xi2**3*Z2 - (xi1*Z1 - xi2*Z2)**2
  read: The scan shows the two ξ as Z and i.
  against: [expected]
"31":
  about: The information, through (30)
  domain: [*sample]
  ours: ["I11 = n/sigma**2*phi11", "I12 = n/sigma**2*phi12", "I22 = n/sigma**2*phi22"]
  uses: ["30"]
  against: [expected]
"32":
  about: Its inverse
  restates: It restates the definition of what stands on its left.
  domain: [&inverse [*sample, phi11*phi22 - phi12**2 > 0]]
  ours:
    - Vmu = I22/(I11*I22 - I12**2)
    - Cov = -I12/(I11*I22 - I12**2)
    - Vsigma = I11/(I11*I22 - I12**2)
  against: [expected]
"33":
  about: The variances of the estimates
  domain: [*inverse, {where: "a variance means the inverse information, which it approaches in large samples"}]
  printed: ["Vmu = sigma**2*mu11/n", "Vsigma = sigma**2*mu22/n"]
  ours: Cov = sigma**2*mu12/n
  read: We take it from the example, which works both variances in numbers.
  uses: ["30", "34"]
  against: [expected]
"34":
  about: The variance factors
  domain: [*inverse]
  ours:
    - mu11 = phi22/(phi11*phi22 - phi12**2)
    - mu12 = -phi12/(phi11*phi22 - phi12**2)
    - mu22 = phi11/(phi11*phi22 - phi12**2)
  uses: ["30"]
  against: [expected]
"35":
  about: The correlation of the estimates
  restates: It restates the definition of what stands on its left.
  domain: [*inverse]
  ours: rho = mu12/sqrt(mu11*mu22)
  against: [expected]
"36":
  about: The joint efficiency, as a ratio of determinants
  restates: It restates the definition of what stands on its left.
  domain: [*inverse]
  ours: e(xi1, xi2) = (I11*I22 - I12**2)/(2*n**2/sigma**4)
  against: [expected]
"37":
  about: The same in variance factors
  restates: It restates the definition of what stands on its left.
  domain: [*inverse]
  ours: e(xi1, xi2) = D0/(mu11*mu22 - mu12**2)
  against: [expected]
"38":
  about: The joint efficiency from Table I
  restates: It restates the definition of what stands on its left.
  domain: [*inverse]
  printed: e(xi1, xi2) = 1/2/(mu11*mu22 - mu12**2)
  read: We take it from the example, which works it in numbers.
  against: [expected]
"symmetry of H2":
  about: The sentence after (24)
  domain: [*window]
  printed: H2(-xi2, -xi1) = 1 - H2(xi1, xi2)
  in_words: true
  read: By that sentence, reflection turns the curve $H_2 = k$ into $H_2 = 1 - k$.
  against: [quadrature, scipy]
  corrections:
    - {finding: h2-symmetry, printed: "1 - H2", right: H2}
  example:
    setting: The window from −1 to 1, which is its own reflection.
    case: {mu: 0, sigma: 1, a: -1, b: 1}
  difference:
    is: 1 - 2*H2(xi1, xi2)
    vanishes: Never. A variance is at most a quarter of the squared width of its window.
"reflection of the factors":
  about: The variance factors of a reflected window, which follow (35)
  domain: [*sample]
  ours:
    - factor11(-xi2, -xi1) = factor11(xi1, xi2)
    - factor12(-xi2, -xi1) = -factor12(xi1, xi2)
    - factor22(-xi2, -xi1) = factor22(xi1, xi2)
  against: [quadrature]
"efficiency and width":
  about: The efficiency rises as the window widens, and stays below 1
  domain: [{where: "the window is one of Table I"}]
  printed:
    - e(xi1, xi2) < e(xi1, xi2 + 1/10) < 1
    - e(xi1, xi2) < e(xi1 - 1/10, xi2) < 1
  in_words: true
  read: The remark is in section V. We try every window of Table I.
  against: [table]
