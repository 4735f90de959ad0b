"1.1":
  about: The likelihood when every concomitant is known
  definition: true
  latex: >-
    \tilde{L}_{n,k} \allowbreak = \prod_{i=1}^k f_{\beta X_{n[i]}}(Y_{n,i}) \allowbreak
    \prod_{i=k+1}^n [1 - F_{\beta X_{n[i]}}(Y_{n,k})]
"1.2":
  about: The induced order statistics
  definition: true
  latex: X_{n[i]} = X_j \allowbreak \quad \text{if } Y_{n,i} = Y_j
"2.1":
  about: The density of the concomitants, given the lifetimes
  domain: [&sample [{whole: n k}, 1 <= k <= n, &law [sX > 0, sY > 0, -1 < rho < 1]]]
  printed: >-
    conditional = (sX**2*(1 - rho**2)*2*pi)**(-k/2)*exp(-1/(2*sX**2*(1 - rho**2))*dot(X - muX*one - rho*sX*Z,
    X - muX*one - rho*sX*Z))
  read: The name on the left is ours.
  against: [scipy]
"2.2":
  about: Their conditional moments
  domain: [*sample]
  printed:
    - EXY = muX*one + rho*sX*Z
    - EXXY = sX**2*(1 - rho**2)*Ik + outer(EXY, EXY)
  read: >-
    We read a tilde over a letter as the underline of a vector, and drop it from subscripts. We read p as ρ.
  against: [conditional]
"2.3":
  about: The moments of normal order statistics
  definition: true
  printed: ["EZ = u", "E(outer(Z - EZ, Z - EZ)) = V"]
  read: We read a tilde over a letter as the underline of a vector, and drop it from subscripts.
"2.4":
  about: The moments of the concomitants
  domain: [*sample]
  printed:
    - E(X) = muX*one + rho*sX*u
    - E(outer(X - EX, X - EX)) = sX**2*(1 - rho**2)*Ik + rho**2*sX**2*V
  read: >-
    We read a tilde over a letter as the underline of a vector, and drop it from subscripts. We read p as ρ.
  against: [simulation]
"3.1":
  about: Watterson's estimate
  restates: It restates the definition of what stands on its left.
  domain: [&spread [*sample, k >= 2, "Sum((ui(m) - ubar)**2, (m, 1, k)) > 0"]]
  printed: mut = dot(alpha, X) = Sum(alphai(i)*Xi(i), (i, 1, k))
  against: [least squares]
"3.2":
  about: Its weights
  restates: It restates the definition of what stands on its left.
  domain: [&rank [*spread, {whole: i}, 1 <= i <= k]]
  printed: alphai(i) = k**-1 - ubar*(ui(i) - ubar)/Sum((ui(m) - ubar)**2, (m, 1, k))
  at: &ranks [{i: 1}, {i: 4}, {i: 7}]
  against: [least squares]
"3.3":
  about: The quadratic estimate
  definition: true
  printed: vart = Sum(ci(i)*(Xi(i) - mut)**2, (i, 1, k))
"3.4":
  about: The expectation of the estimator (3.3)
  domain: [*spread]
  printed: Evart = sX**2*dot(av, cv) + rho*sX**2*dot(bv, cv)
  read: We test it with equal weights c, and with the right a and b. We read p as ρ.
  against: &squares [matrices, library]
  corrections:
    - {finding: quadratic-estimator, printed: "rho*", right: "rho**2*"}
  example: &three
    setting: The three smallest of four, with standard X and Y and ρ = 0.5.
    case: {n: 4, k: 3, mu_x: 0, mu_y: 0, sigma_x: 1, sigma_y: 1, rho: 0.5}
  difference:
    is: rho*(1 - rho)*sX**2*dot(bv, cv)
    vanishes: If ρ = 0, or for weights with $b'c = 0$, such as those of (3.7).
"3.5":
  about: The part of (3.4) that is free of ρ
  domain: [*rank]
  printed: ai(i) = (k - 1)/k + ubar*(1 + 2*(ui(i) - ubar))/Sum((ui(m) - ubar)**2, (m, 1, k))
  at: *ranks
  against: *squares
  corrections:
    - {finding: quadratic-estimator, printed: "(1 + 2*", right: "(ubar + 2*"}
  example: {<<: *three, at: {i: 1}}
  difference:
    is: ubar*(1 - ubar)/Sum((ui(m) - ubar)**2, (m, 1, k))
    vanishes: If nothing is censored, since only then is ū = 0.
"3.6":
  about: The part of (3.4) that grows with ρ²
  domain: [*rank]
  printed: >-
    bi(i) = -ai(i) - 2*Sum(alphai(j)*v(j, i), (j, 1, k))
    + Sum(Sum(alphai(r)*alphai(s)*v(r, s), (s, 1, k)), (r, 1, k)) + v(i, i) + ui(i)**2
  at: *ranks
  against: [matrices]
"3.7":
  about: The weights that make it unbiased
  restates: It restates the definition of what stands on its left.
  domain: [*rank]
  printed: >-
    ci(i) = (bi(i)*dot(av, bv) - ai(i)*dot(bv, bv))/(dot(av, bv)**2 - dot(av, av)*dot(bv, bv))
  at: *ranks
  against: [least squares]
"4.1":
  about: The density of the lifetimes
  domain: [*sample]
  printed: >-
    marginal = nk*Product(phi((Yi(i) - muY)/sY), (i, 1, k))*(1 - Phi((Yi(k) - muY)/sY))**(n - k)*sY**-k
  read: The name on the left is ours.
  against: [chain]
"4.2":
  about: The joint density
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*sample]
  printed: joint = nk*Product(pair(Xi(i), Yi(i)), (i, 1, k))*(1 - Phi((Yi(k) - muY)/sY))**(n - k)
  read: The name on the left is ours.
  against: [chain]
"4.3":
  about: The scores
  domain: [*sample]
  printed:
    - Derivative(L, muX) = dot(X0 - rho*sX*Z, one)/(sX**2*(1 - rho**2))
    - Derivative(L, sX) = -k/sX + (dot(X0, X0) - rho*sX*dot(X0, Z))/(sX**3*(1 - rho**2))
    - >-
      Derivative(L, rho) = (1 - rho**2)**-2*(k*rho*(1 - rho**2) - rho*sX**-2*dot(X0, X0) - rho*dot(Z, Z)
      + sX**-1*(1 + rho**2)*dot(X0, Z))
    - >-
      Derivative(L, muY) = (n - k)*sY**-1*phi(Zk)/(1 - Phi(Zk))
      - (1 - rho**2)**-1*sY**-1*(rho*sX**-1*dot(X0, one) - dot(Z, one))
    - >-
      Derivative(L, sY) = (n - k)*sY**-1*Zk*phi(Zk)/(1 - Phi(Zk))
      - sY**-1*(1 - rho**2)**-1*(rho*sX**-1*dot(X0, Z) - dot(Z, Z)) - k*sY**-1
  read: We read 1 − φ as 1 − Φ, since the scan confuses the two letters. We read p as ρ.
  against: [numerical]
"4.4":
  about: The integrals ψ
  definition: true
  printed: psi(a, b, c, d) = E(phi(Zk)**a*Phi(Zk)**-b*(1 - Phi(Zk))**-c*Zk**d)
  read: We read the second and third φ as Φ, since the scan confuses the two letters.
"4.5":
  about: The density of the last lifetime
  domain: [*sample]
  printed: last(z) = nk/factorial(k - 1)*Phi(z)**(k - 1)*(1 - Phi(z))**(n - k)*phi(z)
  read: >-
    The name on the left is ours. We read the first two φ as Φ, since the scan confuses the two letters.
  at: [{z: -0.6}, {z: 0.1}]
  against: [scipy]
"4.6":
  about: &entry An entry of the information
  domain: [*sample]
  printed: I(1, 1) = k*(sX**2*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.7":
  about: *entry
  domain: [*sample]
  printed: I(1, 3) = dot(u, one)*rho*(sX**2*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.8":
  about: *entry
  domain: [*sample]
  printed: I(1, 5) = dot(u, one)*(sX*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.9":
  about: *entry
  domain: [*sample]
  printed: I(1, 2) = -k*rho*(sX*sY*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.10":
  about: *entry
  domain: [*sample]
  printed: I(1, 4) = -rho*dot(u, one)*(sX*sY*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.11":
  about: *entry
  domain: [*sample]
  printed: I(3, 3) = (2*k*(1 - rho**2) + rho**2*dot(omega, one))/(sX**2*(1 - rho**2))
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.12":
  about: *entry
  domain: [*sample]
  printed: I(2, 3) = -rho**2*dot(u, one)*(sX*sY*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.13":
  about: *entry
  domain: [*sample]
  printed: I(3, 5) = rho*(dot(omega, one) - 2*k)*(sX*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.14":
  about: *entry
  domain: [*sample]
  printed: I(3, 4) = -rho**2*dot(omega, one)*(sX*sY*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.15":
  about: *entry
  domain: [*sample]
  printed: I(5, 5) = (2*k*rho**2 + (1 - rho**2)*dot(omega, one))*(1 - rho**2)**-2
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.16":
  about: *entry
  domain: [*sample]
  printed: I(5, 2) = -rho*dot(u, one)*(sY*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.17":
  about: *entry
  domain: [*sample]
  printed: I(5, 4) = -rho*dot(omega, one)*(sY*(1 - rho**2))**-1
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.18":
  about: *entry
  domain: [*sample]
  printed: I(2, 2) = ((n - k)*(psi(2, 0, 2, 0) - psi(1, 0, 1, 1)) + k*(1 - rho**2)**-1)/sY**2
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.19":
  about: *entry
  domain: [*sample]
  printed: >-
    I(2, 4) = ((n - k)*(psi(1, 0, 1, 0) - psi(1, 0, 1, 2) + psi(2, 0, 2, 1))
    + dot(u, one)*(2 - rho**2)/(1 - rho**2))/sY**2
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.20":
  about: *entry
  domain: [*sample]
  printed: >-
    I(4, 4) = ((n - k)*(2*psi(1, 0, 1, 1) - psi(1, 0, 1, 3) + psi(2, 0, 2, 2)) - k
    - (1 - rho**2)**-1*(2*rho**2 - 3)*dot(omega, one))/sY**2
  read: We leave out the middle member, which defines the entry. We read p as ρ.
  against: [information]
"4.21":
  about: Moments below the last lifetime
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*sample]
  printed: ["ES(1) = -phi(Zk)/Phi(Zk)", "ES(2) = 1 - Zk*phi(Zk)/Phi(Zk)"]
  read: We read φ as $φ_1$.
  against: [quadrature]
"4.22":
  about: Their recurrence
  domain: [{whole: r}, r >= 0]
  printed: ES(r + 2) = (r + 1)*ES(r) - Zk**(r + 1)*phi(Zk)/Phi(Zk)
  read: We read φ as $φ_1$.
  at: [{r: 0}, {r: 1}, {r: 3}]
  against: [quadrature]
"4.23":
  about: The sum of the means
  domain: [*sample]
  printed: dot(u, one) = psi(0, 0, 0, 1) - (k - 1)*psi(1, 1, 0, 0)
  read: >-
    We show the first and last members, and read the subscript 1 on the left as the vector of ones.
  against: [ranks]
"4.24":
  about: The sum of the mean squares
  domain: [*sample]
  printed: dot(omega, one) = psi(0, 0, 0, 2) + (k - 1)*(1 - psi(1, 1, 0, 1))
  read: >-
    We show the first and last members, and read the subscript 1 on the left as the vector of ones.
  against: [ranks]
"5.1":
  about: The sample's moments
  definition: true
  printed:
    - Xbar = k**-1*Sum(Xi(i), (i, 1, k))
    - SX**2 = k**-1*Sum((Xi(i) - Xbar)**2, (i, 1, k))
    - SXY = k**-1*Sum((Xi(i) - Xbar)*(Yi(i) - Ybar), (i, 1, k))
  read: We leave out the two twins for Y.
"5.2":
  about: The modified equation for $μ_X$
  domain: [&modified [&pairs [*sample, k >= 3, SY > 0], SX > 0, sYs > 0,
    {where: "the likelihood equations for $μ_X$, $σ_X$ and ρ hold"}]]
  printed: (Xbar - muXs)/sXs = rhos*(Ybar - muYs)/sYs
  against: [maximum]
"5.3":
  about: The modified equation for $σ_X$
  domain: [*modified, Ybar != muYs]
  printed: >-
    sXs**2 = SX**2 + sYs**2*(Xbar - muXs)**2/(Ybar - muYs)**2 - SXY*(Xbar - muXs)/(Ybar - muYs)
  against: [maximum]
"5.4":
  about: The same, rearranged
  domain: [*modified]
  printed: rhos**2 - rhos*SXY/(sXs*sYs) = 1 - SX**2/sXs**2
  against: [maximum]
"5.5":
  about: The modified equation for ρ
  domain: [*modified]
  printed: rhos*(1 - rhos**2) - rhos*(SX**2/sXs**2 + SY**2/sYs**2) + (1 + rhos**2)*SXY/(sXs*sYs) = 0
  against: [maximum]
"5.6":
  about: No equation bears this number; it may be the first line of (5.7)
"5.7":
  about: The estimate of ρ
  domain: [*modified]
  printed: rhos = sYs*SXY/(sXs*SY**2) = SXY/(SX*SY)*(sYs/SY)*(SX/sXs)
  against: [maximum]
"5.8":
  about: The estimate of $σ_X$
  domain: [*modified]
  printed: sXs**2 = SX**2 + SXY**2/SY**2*(sYs**2/SY**2 - 1)
  against: [maximum]
"5.9":
  about: The estimate of $μ_X$
  domain: [*modified]
  printed: muXs = Xbar + SXY/SY**2*(muYs - Ybar)
  against: [maximum]
"5.10":
  about: Its conditional mean
  domain: [*pairs, sYs > 0]
  printed: EmuXY = muX + rho*sX*(muYs - muY)/sY
  against: [exact in X]
"5.11":
  about: Its variance
  domain: [*pairs, sYs > 0]
  printed: Var(muXs) = sX**2*(1 - rho**2)*(1 + E((muYs - Ybar)**2/SY**2))/k + rho**2*sX**2*sY**-2*Var(muYs)
  against: [exact in X]
"5.12":
  about: The mean of the estimate of $σ_X^2$
  domain: [*pairs, sYs > 0]
  printed: >-
    E(sXs**2) = sX**2 + rho**2*sX**2*(sY**-2*E(sYs**2) - 1) + sX**2*(1 - rho**2)*k**-1*(E(sYs**2/SY**2) - 2)
  against: [exact in X]
"6.1":
  about: The estimates when ρ = 0
  domain: [*pairs, {where: "the likelihood equations for $μ_X$ and $σ_X$ hold at ρ = 0"}]
  printed: ["mu0 = Xbar", "s0**2 = SX**2"]
  read: We read a small x as X.
  against: [maximum]
"6.2":
  about: The likelihood ratio
  domain: [*modified, rs**2 < 1]
  printed: ["deviance = -k*log(1 - rs**2)", "rs = SXY/(SX*SY)"]
  read: The name on the left is ours.
  against: [maximum]
"6.3":
  about: The test statistic
  domain: [&tested [*pairs, SX > 0, rs**2 < 1]]
  printed: Ts = (k - 2)*rs**2/(1 - rs**2) = SXY**2/((k - 2)**-1*(SX**2*SY**2 - SXY**2))
  against: [regression]
"6.4":
  about: The spread of the lifetimes
  definition: true
  printed: Us = k*SY**2/sY**2 = sY**-2*Sum((Yi(i) - Ybar)**2, (i, 1, k))
"6.5":
  about: The mixture of noncentral F distributions
  definition: true
  latex: >-
    H_\rho^*(t; a, b) \allowbreak = \int_0^\infty \allowbreak H_{\rho^2 u/(1-\rho^2)}(t; a, b)
    \allowbreak \, dG_{n,k}(u)
  read: We read p as ρ.
"6.6":
  about: Theorem 6.1
  domain: [*pairs]
  printed: PT(t) = H(rho**2*(1 - rho**2)**-1*Us, t, 1, k - 2)
  read: We read p as ρ.
  at: [{t: 0.5}, {t: 2}, {t: 6}]
  against: [simulation]
"6.7":
  about: The distribution of the numerator
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*pairs]
  printed: k**2*SXY**2/(sX**2*sY**2*(1 - rho**2)*Us) ~ chi2(1, rho**2*Us*(1 - rho**2)**-1)
  against: [simulation]
"6.8":
  about: The denominator as a quadratic form
  domain: [*pairs]
  printed: k**2*(SX**2*SY**2 - SXY**2)/(sX**2*sY**2*(1 - rho**2)*Us) = form(U, A)
  uses: ["6.9"]
  against: [one sample]
"6.9":
  about: Its matrix and vector
  definition: true
  printed:
    - A = sY**2*Us*(Ik - k**-1*outer(one, one)) - outer(Y - Ybar*one, Y - Ybar*one)
    - U = (sX**2*sY**2*(1 - rho**2)*Us)**(-1/2)*X
"6.10":
  about: The mean and covariance of that vector
  restates: It restates the definition of what stands on its left.
  domain: [*pairs]
  printed:
    - gamma = (muX*one + rho*sX*sY**-1*(Y - muY*one))*(sX**2*sY**2*(1 - rho**2)*Us)**(-1/2)
    - cov = k**-1*SY**-2*Ik
  read: We read the 1 in two subscripts as the vector of ones, which multiplies the mean.
  against: [conditional]
"6.11":
  about: The distribution of the test statistic's denominator
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*pairs]
  printed: k**2*(SX*SY**2 - SXY**2)/(sX**2*sY**2*(1 - rho**2)*Us) ~ chi2(k - 2, 0)
  against: [simulation, spacings]
  corrections:
    - {finding: slips-in-the-text, printed: "SX*SY", right: "SX**2*SY"}
  example:
    setting: >-
      The pairs (Y, X) = (−1, 0), (0, 6) and (1, 0), with standard X and Y and ρ = 0. What is
      chi-square is the residual sum of squares.
    case: {n: 4, k: 3, mu_x: 0, mu_y: 0, sigma_x: 1, sigma_y: 1, rho: 0, pairs: [[-1, 0, 1], [0, 6, 0]]}
    route: one sample
    truth: RSS/(sX**2*(1 - rho**2))
"6.12":
  about: The power
  domain: [*pairs]
  printed: power = 1 - Hs(Fa, 1, k - 2)
  read: The name on the left is ours.
  against: [simulation]
"6.13":
  about: The mean of the statistic
  domain: [*pairs, k > 4]
  printed: ["ET = (1 + zeta*EU)*((k - 2)/(k - 4))", "zeta = rho**2/(1 - rho**2)"]
  read: We read p as ρ.
  against: [noncentral]
"6.14":
  about: Its mean square
  domain: [*pairs, k > 6]
  printed: ET2 = (3 + 6*zeta*EU + zeta**2*EU2)*((k - 2)**2/((k - 4)*(k - 6)))
  read: We take both factors after the slash as divisors.
  against: [noncentral]
"6.15":
  about: The constants of the two-moment approximation
  domain: [*pairs, k > 6, zeta**2*VU + 4*zeta*EU + 2 > 0]
  printed: ["a = 1 + zeta*EU", "b = 2*a**2/(zeta**2*VU + 4*zeta*EU + 2)"]
  against: [noncentral]
"bounds for Y free of ρ":
  about: The remark after Table I
  domain: [*sample]
  printed: ["boundmuY(rho) = boundmuY(0)", "boundsY(rho) = boundsY(0)"]
  in_words: true
  against: &bounds [information, factorised]
"bounds for X free of ρ":
  about: Section 5's remark on which bounds are free of ρ
  restates: Once corrected, it is the remark on the bounds for Y, which is counted.
  domain: [*sample]
  printed: ["boundmuX(rho) = boundmuX(0)", "boundsX(rho) = boundsX(0)"]
  in_words: true
  against: *bounds
  corrections:
    - {finding: slips-in-the-text, printed: "boundmuX(rho) = boundmuX(0)", right: "boundmuY(rho) = boundmuY(0)"}
    - {finding: slips-in-the-text, printed: "boundsX(rho) = boundsX(0)", right: "boundsY(rho) = boundsY(0)"}
  example:
    setting: Table I itself, at n = 20 and k = 10.
    case: {n: 20, k: 10, mu_x: 0, mu_y: 0, sigma_x: 1, sigma_y: 1, rho: 0.9}
"σX before σY":
  about: At small ρ, $σ_X$ can be estimated better than $σ_Y$
  domain: [{where: "the design is one of Table I"}]
  printed: boundsX(rho) < boundsY(rho)
  in_words: true
  read: The remark follows Table I. We take small to mean up to 0.1.
  at: [{rho: 0}, {rho: 0.1}]
  against: [designs]
"steps of the proof":
  about: What the proof of Theorem 6.1 says of its matrix
  domain: [*pairs]
  printed:
    - square(A*k**-1*SY**-2) = A*k**-1*SY**-2
    - rank(A) = k - 2
    - form(gamma, A) = 0
    - dot(Y - Ybar*one, A) = 0
  uses: ["6.9", "6.10"]
  against: [one sample]
"moments of the covariance":
  about: The mean and variance with which the proof of Theorem 6.1 begins
  domain: [*pairs]
  printed:
    - EkSXY = k*rho*sX*SY**2/sY = rho*sX*sY*Us
    - VkSXY = sX**2*sY**2*(1 - rho**2)*Us
  read: The names on the left are ours, and we leave out the member in vectors.
  against: [exact in X]
"limit of no censoring":
  about: As k/n tends to 1, the modified estimates tend to those of ordinary maximum likelihood
  domain: [*pairs, {where: "the likelihood equations for $μ_X$, $σ_X$ and ρ hold, and the estimates for the lifetimes are their own mean and standard deviation"}]
  printed: ["muXs = Xbar", "sXs = SX", "rhos = rs"]
  in_words: true
  read: >-
    We take k = n, with $μ_Y^{*}$ and $σ_Y^{*}$ at the sample's mean and standard deviation. Gupta's $σ_Y^{*}$ reaches that
    value only as n grows.
  against: [complete]
"premise of efficiency":
  about: Section 6 takes $μ_Y^{*}$ and $σ_Y^{*}$ to be efficient
  definition: true
  printed: ["Var(muYs) = boundmuY(rho)", "Var(sYs) = boundsY(rho)"]
  in_words: true
  read: This is an assumption about the estimators that a user chooses. Those of the paper's simulation do not meet it.
"footnote, EU*":
  about: The footnote's formula for the mean spread
  domain: [*sample]
  printed: EU = k**-1*(k - 1)*((k - 1) - (k - 3)*psiab(1, 1) + psiab(0, 2) - (k - 2)*psiab(2, 0))
  against: [ranks]
"footnote, last equality":
  about: The equality that ends the footnote to section 6
  restates: Our meanings of its symbols assume it, so a proof would be circular.
  domain: [*sample]
  printed: EU = ESY2/sY**2
  against: [ranks, conditioning]
  corrections:
    - {finding: slips-in-the-text, printed: ESY2, right: k*ESY2}
  example:
    setting: A complete standard sample of three, whose sum of squares has two degrees of freedom.
    case: {n: 3, k: 3, mu_x: 0, mu_y: 0, sigma_x: 1, sigma_y: 1, rho: 0}
"coefficient of Saw":
  about: The footnote's correction of Saw
  domain: [*sample, k >= 2]
  printed: c13 = -(3*k**2 - 14*k + 15)
  read: We have not seen Saw's paper, and take his factor to be the (k − 1)/k² that matches $EU^{*}$.
  against: [polynomial]
"efficiency of Saw for the mean":
  about: Quoted in section 5
  domain: [1/4 <= p < 1]
  printed: emu(p) >= 94/100
  in_words: true
  read: We have not seen Saw's paper, and derive the estimate from its description.
  at: &shares [{p: 0.25}, {p: 0.3}, {p: 0.4}, {p: 0.5}, {p: 0.6}, {p: 0.7}, {p: 0.8}, {p: 0.9}, {p: 0.99}]
  against: [influence]
"efficiency of Saw for the variance":
  about: Quoted in section 5
  domain: [1/4 <= p < 1]
  printed: esigma(p) = 1
  in_words: true
  read: We take the best estimate of the form described.
  at: *shares
  against: [influence]
