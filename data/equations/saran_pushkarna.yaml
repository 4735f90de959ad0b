"1.1":
  about: The parent's density
  definition: true
  printed: f0(x) = (lam + nu*x)*exp(-(lam*x + nu*x**2/2))
"1.2":
  about: Its distribution function
  domain: [lam > 0, nu > 0, x >= 0]
  printed: F0(x) = 1 - exp(-(lam*x + nu*x**2/2))
  against: [integrals]
"1.3":
  about: The truncated density
  restates: It restates the definition of what stands on its left.
  domain: [&shares [&law [lam > 0, nu > 0, &cuts [0 <= Q1 < P1]], Q < P], &between [Q1 <= x <= P1]]
  printed: f(x) = (lam + nu*x)*exp(-(lam*x + nu*x**2/2))/(P - Q)
  against: [derivative]
"1.4":
  about: Its distribution function
  domain: [*shares, *between]
  printed: F(x) = 1/(P - Q)*(exp(-(lam*Q1 + nu*Q1**2/2)) - exp(-(lam*x + nu*x**2/2)))
  against: [integrals]
"1.5":
  about: The lower cut
  domain: [*law]
  printed: Q1 = lam/nu*((1 - 2*nu*log(1 - Q)/lam**2)**(1/2) - 1)
  against: [integrals]
"1.6":
  about: The upper cut
  domain: [*law]
  printed: P1 = lam/nu*((1 - 2*nu*log(1 - P)/lam**2)**(1/2) - 1)
  against: [integrals]
"1.7":
  about: The differential equation
  domain: [*shares, *between]
  printed: f(x) = (lam + nu*x)*(Q2 - F(x))
  against: [derivative]
"1.8":
  about: The same, rearranged
  domain: [*shares, *between]
  printed: f(x) = (lam + nu*x)*P2 + (lam + nu*x)*(1 - F(x))
  against: [derivative]
"2.1":
  about: The density of a rank
  domain: [*law, &any_rank [{whole: r n}, 1 <= r <= n], *between]
  printed: fr(r, n, x) = C(r, n)*F(x)**(r - 1)*(1 - F(x))**(n - r)*f(x)
  at: [{r: 1, n: 3}, {r: 3, n: 5}]
  against: [beta]
"2.2":
  about: Moments of a single value
  domain: [*law, &power [{whole: k}, k >= 0]]
  printed: >-
    nu*mu(1, 1, k + 2) = (k + 2)*(mu(1, 1, k) - lam/(k + 1)*mu(1, 1, k + 1))
    - P2*P1**(k + 1)*(nu*P1 + lam*((k + 2)/(k + 1))) + Q2*Q1**(k + 1)*(nu*Q1 + lam*((k + 2)/(k + 1)))
  at: [{k: 0}, {k: 1}, {k: 2}]
  against: &moments [ranks, x]
"2.3":
  about: Moments of the minimum
  domain: [*law, *power, {whole: n}, n >= 2]
  printed: >-
    nu*mu(1, n, k + 2) = (k + 2)/n*mu(1, n, k)
    - lam*P2*((k + 2)/(k + 1))*(mu(1, n - 1, k + 1) - Q1**(k + 1))
    - lam*((k + 2)/(k + 1))*(mu(1, n, k + 1) - Q1**(k + 1))
    - nu*P2*(mu(1, n - 1, k + 2) - Q1**(k + 2)) + nu*Q1**(k + 2)
  at: [{n: 2, k: 0}, {n: 6, k: 1}, {n: 3, k: 2}]
  against: *moments
"2.4":
  about: Moments of a middle rank
  domain: [*law, *power, &middle_rank [{whole: r n}, 2 <= r <= n - 1]]
  printed: >-
    nu*mu(r, n, k + 2) = (k + 2)/(n - r + 1)*mu(r, n, k)
    - n*lam*P2/(n - r + 1)*((k + 2)/(k + 1))*(mu(r, n - 1, k + 1) - mu(r - 1, n - 1, k + 1))
    - lam*((k + 2)/(k + 1))*(mu(r, n, k + 1) - mu(r - 1, n, k + 1))
    - n*nu*P2/(n - r + 1)*(mu(r, n - 1, k + 2) - mu(r - 1, n - 1, k + 2)) + nu*mu(r - 1, n, k + 2)
  at: [{r: 2, n: 3, k: 0}, {r: 4, n: 7, k: 1}, {r: 3, n: 5, k: 2}]
  against: *moments
"2.5":
  about: A step in the proof of (2.4)
  domain: [&steps [*law, {whole: a b}, a >= 0, b >= 0], *power, *any_rank]
  printed:
    - >-
      mu(r, n, k) = C(r, n)*(lam*P2*E(k, n - r) + nu*P2*E(k + 1, n - r) + lam*E(k, n - r + 1)
      + nu*E(k + 1, n - r + 1))
    - E(a, b) = Integral(x**a*F(x)**(r - 1)*(1 - F(x))**b, (x, Q1, P1))
  read: We show the last of its three lines.
  at: [{r: 2, n: 7, k: 2, a: 1, b: 3}]
  against: [ranks]
"2.6":
  about: Moments of the maximum
  domain: [*law, *power, {whole: n}, n >= 2]
  printed: >-
    nu*mu(n, n, k + 2) = (k + 2)*mu(n, n, k)
    - n*lam*P2*((k + 2)/(k + 1))*(P1**(k + 1) - mu(n - 1, n - 1, k + 1))
    - lam*((k + 2)/(k + 1))*(mu(n, n, k + 1) - mu(n - 1, n, k + 1))
    - n*nu*P2*(P1**(k + 2) - mu(n - 1, n - 1, k + 2)) + nu*mu(n - 1, n, k + 2)
  at: [{n: 2, k: 0}, {n: 6, k: 1}, {n: 3, k: 2}]
  against: *moments
"2.7":
  about: The Rayleigh case of (2.2)
  domain: [&rayleighs [lam = 0, nu > 0, *cuts, {whole: k}, k >= 2]]
  printed: mu(1, 1, k) = Q2*Q1**k - P2*P1**k + k/nu*mu(1, 1, k - 2)
  at: [{k: 2}, {k: 3}, {k: 4}]
  against: &rayleigh [Rayleigh ranks, Rayleigh x]
"2.8":
  about: The Rayleigh case of (2.3)
  domain: [*rayleighs, {whole: n}, n >= 2]
  printed: mu(1, n, k) = Q2*Q1**k - P2*mu(1, n - 1, k) + k/(n*nu)*mu(1, n, k - 2)
  at: [{n: 2, k: 2}, {n: 5, k: 3}, {n: 5, k: 4}]
  against: *rayleigh
"2.9":
  about: The Rayleigh case of (2.4)
  domain: [*rayleighs, *middle_rank]
  printed: >-
    mu(r, n, k) = mu(r - 1, n, k) + k/((n - r + 1)*nu)*mu(r, n, k - 2)
    - n*P2/(n - r + 1)*(mu(r, n - 1, k) - mu(r - 1, n - 1, k))
  at: [{r: 2, n: 3, k: 2}, {r: 3, n: 5, k: 3}, {r: 3, n: 5, k: 4}]
  against: *rayleigh
"2.10":
  about: The Rayleigh case of (2.6)
  domain: [*rayleighs, {whole: n}, n >= 2]
  printed: mu(n, n, k) = mu(n - 1, n, k) + k/nu*mu(n, n, k - 2) - P2*(P1**k - mu(n - 1, n - 1, k))
  at: [{n: 2, k: 2}, {n: 5, k: 3}, {n: 5, k: 4}]
  against: *rayleigh
  corrections:
    - {finding: rayleigh-maximum, printed: "P2*", right: "n*P2*"}
  example:
    setting: With λ = 0 and ν = 2, X² is a standard exponential variable. Cut off its upper half.
    case: {lam: 0, nu: 2, q: 0, p: 0.5}
    at: {n: 2, k: 2}
  difference:
    is: (n - 1)*P2*(P1**k - mu(n - 1, n - 1, k))
    vanishes: If nothing is cut off above, so that $P_2 = 0$.
"3.1":
  about: The mean of the maximum
  domain: [*shares, {whole: n}, n >= 1]
  printed: mean(n, n) = n/(P - Q)**n*Sum(binomial(n - 1, t)*A**(n - 1 - t)*(-1)**t*It(t), (t, 0, n - 1))
  at: [{n: 1}, {n: 3}, {n: 6}]
  against: [ranks]
"3.2":
  about: The integral in (3.1), by parts
  domain: [&term [*law, {whole: t}, t >= 0]]
  printed:
    - >-
      It(t) = B(t) + 1/(t + 1)*Integral(exp(-(t + 1)*(nu/2)*((x + lam/nu)**2 - lam**2/nu**2)), (x, Q1, P1))
    - >-
      It(t) = B(t) + exp((t + 1)*lam**2/(2*nu))/(t + 1)*Integral(exp(-(t + 1)*(nu/2)*(x + lam/nu)**2),
      (x, Q1, P1))
    - >-
      It(t) = B(t) + exp((t + 1)*lam**2/(2*nu))/((t + 1)*sqrt((t + 1)*nu))*Integral(exp(-y**2/2),
      (y, (Q1 + t/nu)*sqrt((t + 1)*nu), (P1 + lam/nu)*sqrt((t + 1)*nu)))
    - >-
      It(t) = B(t) + sqrt(2*pi)*exp((t + 1)*lam**2/(2*nu))/((t + 1)*sqrt((t + 1)*nu))*(Phi((P1
      + lam/nu)*sqrt((t + 1)*nu)) - Phi((Q1 + lam/nu)*sqrt((t + 1)*nu)))
  at: [{t: 0}, {t: 1}, {t: 2}]
  against: &integrals [integrals, probability]
  corrections:
    - {finding: slips-in-derivations, printed: "Q1 + t/nu", right: "Q1 + lam/nu"}
  example:
    setting: The third line at t = 0, with λ = ν = 1 and only the upper half cut off.
    case: &half {lam: 1, nu: 1, q: 0, p: 0.5}
    at: {t: 0}
    line: 2
"3.3":
  about: The boundary term
  domain: [*term]
  printed: B(t) = 1/(t + 1)*(Q1*exp(-(t + 1)*(lam*Q1 + nu*Q1**2/2)) - P1*exp(-(t + 1)*(lam*P1 + nu*P1**2/2)))
  at: [{t: 0}, {t: 2}]
  against: [integrals]
"4.1":
  about: The joint density of two ranks
  domain: [*law, &two_ranks [{whole: r s n}, 1 <= r < s <= n], Q1 <= x < y <= P1]
  printed: >-
    frs(r, s, n, x, y) = Crs(r, s, n)*F(x)**(r - 1)*(F(y) - F(x))**(s - r - 1)*(1 - F(y))**(n - s)*f(x)*f(y)
  at: [{r: 1, s: 3, n: 4}, {r: 2, s: 5, n: 6}]
  against: [beta]
"4.2":
  about: Raising the second power, for adjacent ranks
  domain: [*law, &powers [{whole: i j}, i >= 0, j >= 0], {whole: r n}, 1 <= r <= n - 2]
  printed: >-
    pm(r, r + 1, n, i, j + 2) = mu(r, n, i + j + 2) + (j + 2)/nu*(1/(n - r)*pm(r, r + 1, n, i, j)
    - lam/(j + 1)*(pm(r, r + 1, n, i, j + 1) - mu(r, n, i + j + 1)))
    - n*P2/(n - r)*(lam/nu*((j + 2)/(j + 1))*(pm(r, r + 1, n - 1, i, j + 1) - mu(r, n - 1, i + j + 1))
    + (pm(r, r + 1, n - 1, i, j + 2) - mu(r, n - 1, i + j + 2)))
  at: [{r: 1, n: 3, i: 1, j: 0}, {r: 3, n: 6, i: 2, j: 1}, {r: 2, n: 4, i: 0, j: 2}]
  against: *moments
"4.3":
  about: The same, for ranks apart
  domain: [*law, *powers, &far [{whole: r s n}, 1 <= r <= s - 2, s <= n - 1]]
  printed: >-
    pm(r, s, n, i, j + 2) = pm(r, s - 1, n, i, j + 2) + (j + 2)/nu*(1/(n - s + 1)*pm(r, s, n, i, j)
    - lam/(j + 1)*(pm(r, s, n, i, j + 1) - pm(r, s - 1, n, i, j + 1)))
    - n*P2/(n - s + 1)*(lam/nu*((j + 2)/(j + 1))*(pm(r, s, n - 1, i, j + 1) - pm(r, s - 1, n - 1, i, j + 1))
    + (pm(r, s, n - 1, i, j + 2) - pm(r, s - 1, n - 1, i, j + 2)))
  read: We read a comma or semicolon before the sample size as a colon.
  at: &apart [{r: 1, s: 3, n: 4, i: 1, j: 0}, {r: 2, s: 5, n: 6, i: 2, j: 1}, {r: 2, s: 4, n: 6, i: 0, j: 2}]
  against: *moments
"4.4":
  about: A product moment as a double integral
  restates: It restates the definition of what stands on its left.
  domain: [*law, *powers, *two_ranks, *between]
  printed:
    - pm(r, s, n, i, j) = Crs(r, s, n)*Integral(x**i*F(x)**(r - 1)*f(x)*K1(x), (x, Q1, P1))
    - K1(x) = Integral(y**j*(F(y) - F(x))**(s - r - 1)*(1 - F(y))**(n - s)*f(y), (y, x, P1))
  read: >-
    We show the last of its two lines. We read a comma or semicolon before the sample size as a colon.
  at: *apart
  against: [ranks]
"4.5":
  about: A step in the proof of (4.3)
  domain: [*steps, *two_ranks, {whole: j}, j >= 0, *between]
  printed:
    - K1(x) = lam*P2*K(j, 0) + lam*K(j, 1) + nu*P2*K(j + 1, 0) + nu*K(j + 1, 1)
    - K(a, b) = Integral(y**a*(F(y) - F(x))**(s - r - 1)*(1 - F(y))**(n - s + b), (y, x, P1))
  at: [{r: 2, s: 4, n: 5, j: 2, a: 1, b: 1}]
  against: [probability]
"4.6":
  about: Raising the second power, when it is the maximum's
  domain: [*law, *powers, &neighbours [{whole: r n}, 1 <= r <= n - 1]]
  printed: >-
    pm(r, n, n, i, j + 2) = pm(r, n - 1, n, i, j + 2) + (j + 2)/nu*(pm(r, n, n, i, j)
    - lam/(j + 1)*(pm(r, n, n, i, j + 1) - pm(r, n - 1, n, i, j + 1)))
    - n*P2*(lam/nu*((j + 2)/(j + 1))*(P1**(j + 1)*mu(r, n - 1, i) - pm(r, n - 1, n - 1, i, j + 1))
    + (P1**(j + 2)*mu(r, n - 1, i) - pm(r, n - 1, n - 1, i, j + 2)))
  read: >-
    At r = n − 1 two ranks coincide, and we take the single moment. We read a comma or semicolon before the
    sample size as a colon.
  at: [{r: 1, n: 4, i: 1, j: 0}, {r: 4, n: 5, i: 2, j: 1}, {r: 2, n: 4, i: 1, j: 2}]
  against: *moments
"4.7":
  about: Raising the first power, for the two smallest
  domain: [*law, *powers, {whole: n}, n >= 2]
  printed: >-
    pm(1, 2, n, i + 2, j) = (i + 2)/nu*(pm(1, 2, n, i, j)
    - n*lam*Q2/(i + 1)*(mu(1, n - 1, i + j + 1) - Q1**(i + 1)*mu(1, n - 1, j)))
    - n*Q2*(mu(1, n - 1, i + j + 2) - Q1**(i + 2)*mu(1, n - 1, j))
    + lam/nu*((i + 2)/(i + 1))*(mu(2, n, i + j + 1) - pm(1, 2, n, i + 1, j)) + mu(2, n, i + j + 2)
  read: We read a comma or semicolon before the sample size as a colon.
  at: [{n: 2, i: 0, j: 1}, {n: 5, i: 1, j: 2}, {n: 3, i: 2, j: 0}]
  against: *moments
"4.8":
  about: The same, for other adjacent ranks
  domain: [*law, *powers, *middle_rank]
  printed: >-
    pm(r, r + 1, n, i + 2, j) = (i + 2)/(r*nu)*(pm(r, r + 1, n, i, j)
    - n*lam*Q2/(i + 1)*(mu(r, n - 1, i + j + 1) - pm(r - 1, r, n - 1, i + 1, j)))
    - n*Q2/r*(mu(r, n - 1, i + j + 2) - pm(r - 1, r, n - 1, i + 2, j))
    + lam/nu*((i + 2)/(i + 1))*(mu(r + 1, n, i + j + 1) - pm(r, r + 1, n, i + 1, j))
    + mu(r + 1, n, i + j + 2)
  at: [{r: 2, n: 3, i: 0, j: 1}, {r: 3, n: 6, i: 1, j: 2}, {r: 2, n: 4, i: 2, j: 0}]
  against: *moments
"4.9":
  about: A step in the proof of (4.8)
  restates: It restates the definition of what stands on its left.
  domain: [*law, *powers, *neighbours]
  printed:
    - pm(r, r + 1, n, i, j) = Crs(r, r + 1, n)*Integral(y**j*(1 - F(y))**(n - r - 1)*f(y)*K2(y), (y, Q1, P1))
    - K2(y) = Integral(x**i*F(x)**(r - 1)*f(x), (x, Q1, y))
  read: We show the last of its two lines.
  at: [{r: 2, n: 7, i: 1, j: 2}]
  against: [ranks]
"4.10":
  about: Raising the first power, for ranks apart
  domain: [*law, *powers, {whole: r s n}, 1 <= r <= s - 2, s <= n, {where: "rank 0 is the lower cut"}]
  printed: >-
    pm(r, s, n, i + 2, j) = (i + 2)/(r*nu)*(pm(r, s, n, i, j)
    - n*lam*Q2/(i + 1)*(garbled(r, s - 1, n - 1, i + j + 1) - pm(r - 1, s - 1, n - 1, i + 1, j)))
    - n*Q2/r*(pm(r, s - 1, n - 1, i + 2, j) - pm(r - 1, s - 1, n - 1, i + 2, j))
    + lam/nu*((i + 2)/(i + 1))*(pm(r + 1, s, n, i + 1, j) - pm(r, s, n, i + 1, j))
    + pm(r + 1, s, n, i + 2, j)
  read: >-
    We read a second subscript r:s−1:n−1, which has two powers, as r,s−1:n−1. At r = 1 we take rank 0 to be
    the lower cut $Q_1$; that case has an entry of its own.
  no_value: One term has two ranks and a single power, and the paper defines no such moment.
  at: *apart
  against: *moments
  corrections:
    - finding: product-recurrence
      printed: garbled(r, s - 1, n - 1, i + j + 1)
      right: pm(r, s - 1, n - 1, i + 1, j)
  example:
    setting: >-
      With λ = ν = 1 and only the upper half cut off. To give the printed form a value, we read the
      term as the single moment that stands there in (4.8).
    case: *half
    at: {r: 1, s: 3, n: 3, i: 0, j: 1}
    reading: {printed: "garbled(r, s - 1, ", right: "mu(r, "}
"5.1":
  about: The product of adjacent ranks
  restates: It restates the definition of what stands on its left.
  domain: [*shares, *neighbours]
  printed: >-
    product(r, r + 1, n) = Crs(r, r + 1, n)/(P - Q)**n*Integral(Integral(x*y*(Q3
    - exp(-(lam*x + nu*x**2/2)))**(r - 1)*((P - Q - Q3)
    + exp(-(lam*y + nu*y**2/2)))**(n - r - 1)*(lam + nu*x)*(lam + nu*y)*exp(-(lam*x + nu*x**2/2))*exp(-(lam*y + nu*y**2/2)), (y, x, P1)), (x, Q1, P1))
  read: >-
    We show the last of its two lines. We read a comma or semicolon before the sample size as a colon.
  at: &adjacent [{r: 1, n: 2}, {r: 2, n: 4}, {r: 3, n: 5}]
  against: [ranks]
"5.2":
  about: The same, expanded
  domain: [*shares, *neighbours]
  printed: >-
    product(r, r + 1, n) = Crs(r, r + 1, n)/(P - Q)**n*Sum(Sum(binomial(r - 1, t)*binomial(n - r - 1,
    u)*Q3**(r - 1 - t)*(P - Q - Q3)**(n - r - 1 - u)*(-1)**t*Integral(x*(lam
    + nu*x)*exp(-(lam*x + nu*x**2/2)*(t + 1))*I1(u, x), (x, Q1, P1)), (u, 0, n - r - 1)), (t, 0, r - 1))
  read: We read a comma or semicolon before the sample size as a colon.
  at: *adjacent
  against: [ranks]
"5.3":
  about: Its inner integral, by parts
  domain: [*law, {whole: u}, u >= 0, *between]
  printed: >-
    I1(u, x) = -P1*P3**(u + 1)/(u + 1) + x*exp(-(u + 1)*(lam*x + nu*x**2/2))/(u + 1) + I2(u, x)/(u + 1)
  at: &indices [{t: 0, u: 0}, {t: 2, u: 1}, {t: 1, u: 3}]
  against: [integrals]
"5.4":
  about: What is left of it
  domain: [*law, {whole: u}, u >= 0, *between]
  printed: >-
    I2(u, x) = exp((u + 1)*lam**2/(2*nu))/(nu*(u + 1))**(1/2)*(Phi(xs(u, P1)) - Phi(xs(u, x)))*sqrt(2*pi)
  read: We show the last of its four lines.
  at: *indices
  against: [integrals]
"5.5":
  about: The product of adjacent ranks, in closed form
  domain: [*shares, *neighbours]
  printed: >-
    product(r, r + 1, n) = Crs(r, r + 1, n)/(P - Q)**n*Sum(Sum(binomial(r - 1, t)*binomial(n - r - 1,
    u)*Q3**(r - 1 - t)*(P - Q - Q3)**(n - r - 1 - u)*(-1)**t*(-P1*P3**(u + 1)/(u + 1)
    + (2*pi/((u + 1)*nu))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*Phi(xs(u, P1)))*J1(t),
    (u, 0, n - r - 1)), (t, 0, r - 1))
    + J2(t, u)/(u + 1) - (2*pi/((u + 1)*nu))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*J3(t, u)
  no_value: The terms in $J_2$ and $J_3$ stand outside the sums, where t and u have no value.
  at: *adjacent
  against: *moments
  corrections:
    - finding: adjacent-brackets
      why: one pair of brackets round the terms in $J_1$, $J_2$ and $J_3$
      printed: >-
        (-P1*P3**(u + 1)/(u + 1)
        + (2*pi/((u + 1)*nu))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*Phi(xs(u, P1)))*J1(t),
        (u, 0, n - r - 1)), (t, 0, r - 1))
        + J2(t, u)/(u + 1) - (2*pi/((u + 1)*nu))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*J3(t, u)
      right: >-
        ((-P1*P3**(u + 1)/(u + 1)
        + (2*pi/((u + 1)*nu))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*Phi(xs(u, P1)))*J1(t)
        + J2(t, u)/(u + 1) - (2*pi/((u + 1)*nu))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*J3(t, u)),
        (u, 0, n - r - 1)), (t, 0, r - 1))
  example:
    setting: >-
      A sample of two, with λ = ν = 1 and only the upper half cut off. Each sum then has the one term
      t = u = 0, and we give the stray t and u that value too.
    case: *half
    at: {r: 1, n: 2, t: 0, u: 0}
"5.6":
  about: The first of its integrals
  domain: [*term]
  printed: >-
    J1(t) = 1/(t + 1)*(Q1*Q3**(t + 1) - P1*P3**(t + 1))
    + (2*pi/((t + 1)*nu))**(1/2)*(exp((t + 1)*lam**2/(2*nu))/(t + 1))*(Phi(Pd(t)) - Phi(Qd(t)))
  at: *indices
  against: [integrals]
"5.7":
  about: The second, by parts
  domain: [&terms [*law, {whole: t u}, t >= 0, u >= 0]]
  printed: >-
    J2(t, u) = 1/(t + u + 2)*(Q1**2*Q3**(t + u + 2) - P1**2*P3**(t + u + 2))
    + 2/(nu*(t + u + 2))*(H1(t, u) - lam*H2(t, u))
  read: We show the last of its two lines.
  at: *indices
  against: [integrals]
"5.8":
  about: A part of it
  domain: [*terms]
  printed: >-
    H1(t, u) = Integral((lam + nu*x)*exp(-(t + u + 2)*(lam*x + nu*x**2/2)), (x, Q1, P1))
    = 1/(t + u + 2)*(Q3**(t + u + 2) - P3**(t + u + 2))
  at: *indices
  against: [probability]
"5.9":
  about: Another part
  domain: [*terms]
  printed: >-
    H2(t, u) = Integral(exp(-(t + u + 2)*(lam*x + nu*x**2/2)), (x, Q1, P1))
    = exp((t + u + 2)*(lam**2/(2*nu)))*(2*pi/(nu*(t + u + 2)))**(1/2)*(Phi(P4(t, u)) - Phi(Q4(t, u)))
  at: *indices
  against: [probability]
"5.10":
  about: The second, in closed form
  domain: [*terms]
  printed: >-
    J2(t, u) = 1/(t + u + 2)*(Q1**2*Q3**(t + u + 2) - P1**2*P3**(t + u + 2))
    + 2/(nu*(t + u + 2)**2)*(Q3**(t + u + 2) - P3**(t + u + 2))
    - lam*sqrt(pi)*(2/(nu*(t + u + 2)))**(3/2)*exp((t + u + 2)*lam**2/(2*nu))*(Phi(P4(t, u)) - Phi(Q4(t, u)))
  at: *indices
  against: [integrals]
"5.11":
  about: The third, by parts
  domain: [*terms]
  printed: >-
    J3(t, u) = 1/(t + 1)*(Q1*Phi(xs(u, Q1))*Q3**(t + 1) - P1*Phi(xs(u, P1))*P3**(t + 1))
    + 1/(t + 1)*(((u + 1)*nu)**(1/2)*G1(t, u) + G2(t, u))
  at: *indices
  against: [integrals]
"5.12":
  about: A part of it
  domain: [*terms]
  printed: >-
    G1(t, u) = exp(-(u + 1)*lam**2/(2*nu))/(nu*sqrt(2*pi)*(t + u + 2))*(Q3**(t + u + 2) - P3**(t + u + 2))
    - lam*exp((t + 1)*lam**2/(2*nu))/(nu*((t + u + 2)*nu)**(1/2))*(Phi(P4(t, u)) - Phi(Q4(t, u)))
  at: *indices
  against: [integrals]
"5.13":
  about: Another part
  domain: [*terms]
  printed: >-
    G2(t, u) = exp((t + 1)*lam**2/(2*nu))*(2*pi/(nu*(t + 1)))**(1/2)*Integral(Phi(g(t, u)*y)*phi(y),
    (y, Qd(t), Pd(t)))
  read: We show the last of its three lines.
  at: *indices
  against: [integrals]
"5.14":
  about: The same, through Nicholson's V
  domain: [*terms]
  printed: >-
    G2(t, u) = exp((t + 1)*lam**2/(2*nu))*(2*pi/(nu*(t + 1)))**(1/2)*((V(Pd(t), Pd(t)*g(t, u))
    - V(Qd(t), Qd(t)*g(t, u))) + 1/2*(Phi(Pd(t)) - Phi(Qd(t))))
  read: We show the last of its three lines.
  at: *indices
  against: [integrals]
"5.15":
  about: Products of ranks apart
  domain: [*law, {whole: r s n}, 2 <= r < s <= n]
  printed: >-
    (r - 1)*product(r, s, n) + (s - r)*product(r - 1, s, n) + (n - s + 1)*product(r - 1, s - 1, n)
    = n*product(r - 1, s - 1, n - 1)
  at: [{r: 2, s: 3, n: 4}, {r: 3, s: 5, n: 6}]
  against: [ranks]
"6.1":
  about: The distribution function of a rank
  domain: [*law, *any_rank, *between]
  printed: Fr(r, n, x) = Ibeta(F(x), r, n - r + 1)
  at: &rank [{r: 3, n: 7, p: 0.9}, {r: 1, n: 4, p: 0.2}]
  against: [integrals]
"6.2":
  about: Its percentage point
  domain: [*law, *any_rank, 0 < p < 1]
  printed: Ibeta(F(xp), r, n - r + 1) = p
  at: *rank
  against: [root]
"E(a, b) by parts":
  about: The step after (2.5)
  domain: [*steps, b >= 1, {whole: r}, r >= 2]
  printed: >-
    E(a, b) = b/(a + 1)*(mu(r, b + r - 1, a + 1)/C(r, b + r - 1))
    - (r - 1)/(a + 1)*(mu(r - 1, b + r - 1, a + 1)/C(r - 1, b + r - 1))
  at: [{r: 2, a: 2, b: 3}, {r: 3, a: 0, b: 1}]
  against: [ranks]
"K(a, b) for adjacent ranks":
  about: The step after (4.5), for s = r + 1
  domain: [*steps, {whole: r s n}, r >= 1, s = r + 1, n > s, *between]
  printed: >-
    K(a, b) = -x**(a + 1)*(1 - F(x))**(n - s + b)/(a + 1)
    + (n - s + b)/(a + 1)*Integral(y**(a + 1)*(1 - F(y))**(n - s + b - 1)*f(y), (y, x, P1))
  at: [{r: 2, s: 3, n: 5, a: 2, b: 1}, {r: 1, s: 2, n: 3, a: 0, b: 0}]
  against: *integrals
"K(a, b) by parts":
  about: The step after (4.5), for s − r ≥ 2
  domain: [*steps, *far, *between]
  printed: >-
    K(a, b) = -(s - r + 1)/(a + 1)*Integral(y**(a + 1)*(F(y) - F(x))**(s - r - 2)*(1 - F(y))**(n - s + b)*f(y), (y, x, P1))
    + (n - s + b)/(a + 1)*Integral(y**(a + 1)*(F(y) - F(x))**(s - r - 1)*(1 - F(y))**(n - s + b - 1)*f(y), (y, x, P1))
  at: [{r: 2, s: 5, n: 7, a: 2, b: 0}, {r: 1, s: 3, n: 4, a: 0, b: 1}]
  against: *integrals
  corrections:
    - {finding: slips-in-derivations, printed: "s - r + 1", right: "s - r - 1"}
  example:
    setting: With λ = ν = 1 and only the upper half cut off. The integrand is positive, so K must be.
    case: *half
    at: {r: 1, s: 3, n: 4, a: 0, b: 0, x: 0}
  difference:
    is: >-
      -2/(a + 1)*Integral(y**(a + 1)*(F(y) - F(x))**(s - r - 2)*(1 - F(y))**(n - s + b)*f(y), (y, x, P1))
    vanishes: Only at $x = P_1$.
"means from maxima":
  about: The sum that closes section 3
  domain: [*law, *any_rank]
  printed: mean(r, n) = Sum((-1)**(j - r)*binomial(j - 1, r - 1)*binomial(n, j)*mean(j, j), (j, r, n))
  at: [{r: 1, n: 6}, {r: 3, n: 6}, {r: 4, n: 5}]
  against: [ranks]
"percentage point of the minimum":
  about: The close of section 6
  domain: [*shares, {whole: n}, n >= 1, 0 < p < 1, xp >= 0,
    {where: "$x$ is that percentage point of the minimum"}]
  printed: xp = -lam/nu + sqrt(lam**2 - 2*nu*c)/nu
  at: [{r: 1, n: 7, p: 0.9}, {r: 1, n: 2, p: 0.2}]
  against: [root]
"constants of section 6":
  about: The constants in the percentage point of section 6
  domain: [*shares, {whole: n}, n >= 1, 0 < p < 1, xp >= 0,
    {where: "$x$ is that percentage point of the minimum"}]
  printed:
    - H = 1 - exp(-(lam*Q1 + nu*Q1**2/2))/(P - Q)
    - c = log(((1 - p)**(1/n) - H)*(P - Q))
  read: >-
    The scan has log[…](P − Q), with no dot. We take the logarithm of the whole product, as the line before it
    requires.
  at: [{r: 1, n: 7, p: 0.9}, {r: 1, n: 2, p: 0.2}]
  against: [root, integrals]
"relations that suffice":
  about: The list that closes section 5
  domain: [{where: "the sample has at most 4 values"}]
  printed: unreached(R42 + R46 + R47 + R48 + R410) = 0
  in_words: true
  read: The means and the products of first powers are taken as known.
  against: [ranges, algorithm]
  corrections:
    - {finding: omitted-relation, printed: "R42 + ", right: "R42 + R43 + "}
  example:
    setting: >-
      In a sample of 4, no listed relation raises the power of rank 3 beside rank 1. Ranks 1 and 4 need that
      moment in turn. So for both pairs, the moments with powers (1, 2) and (2, 2) are out of reach.
    case: {}
    truth: "0"
"4.10 at r = 1":
  about: Theorem 4.4 for the smallest value, where it calls for a rank 0
  restates: It is a case of (4.10), which is counted.
  domain: [*law, *powers, {whole: s n}, 3 <= s <= n]
  printed: >-
    pm(1, s, n, i + 2, j) = (i + 2)/nu*(pm(1, s, n, i, j)
    - n*lam*Q2/(i + 1)*(pm(1, s - 1, n - 1, i + 1, j) - rank0(s - 1, n - 1, i + 1, j)))
    - n*Q2*(pm(1, s - 1, n - 1, i + 2, j) - rank0(s - 1, n - 1, i + 2, j))
    + lam/nu*((i + 2)/(i + 1))*(pm(2, s, n, i + 1, j) - pm(1, s, n, i + 1, j)) + pm(2, s, n, i + 2, j)
  read: This is (4.10), with its other correction already made, at r = 1.
  no_value: The paper defines no moment of rank 0.
  at: [{s: 3, n: 4, i: 1, j: 0}, {s: 3, n: 3, i: 0, j: 1}, {s: 4, n: 6, i: 2, j: 2}]
  against: *moments
  corrections:
    - {finding: rank-zero, printed: "rank0(s - 1, n - 1, i + 1, j)", right: "Q1**(i + 1)*mu(s - 1, n - 1, j)"}
    - {finding: rank-zero, printed: "rank0(s - 1, n - 1, i + 2, j)", right: "Q1**(i + 2)*mu(s - 1, n - 1, j)"}
  example:
    setting: >-
      With λ = ν = 1, Q = 0.1 and P = 0.9. To give the printed form a value, we take a moment of rank 0 to
      be zero, as is usual where nothing is cut off below.
    case: {lam: 1, nu: 1, q: 0.1, p: 0.9}
    route: rank 0 as zero
    at: {s: 3, n: 3, i: 0, j: 1}
"I1 in closed form":
  about: The line before (5.5)
  domain: [*law, {whole: u}, u >= 0, *between]
  printed: >-
    I1(u, x) = -P1*P3**(u + 1)/(u + 1) + x*exp(-(u + 1)*(lam*x + nu*x**2/2))/(u + 1)
    + (2*pi/(nu*(u + 1)))**(1/2)*(exp((u + 1)*lam**2/(2*nu))/(u + 1))*(Phi(xs(u, P1)) - Phi(xs(u, x)))
  at: *indices
  against: [integrals]
"J1 by parts":
  about: The line before (5.6)
  domain: [*term]
  printed: >-
    J1(t) = (Q1*Q3**(t + 1) - P1*P3**(t + 1))/(t + 1)
    + 1/(t + 1)*Integral(exp(-(t + 1)*(lam*x + nu*x**2/2)), (x, Q1, P1))
  at: *indices
  against: [integrals]
"G1 in steps":
  about: The lines before (5.12)
  domain: [*terms]
  printed:
    - >-
      G1(t, u) = 1/sqrt(2*pi)*Integral(x*exp(-(u + 1)*nu*(x + lam/nu)**2/2)*exp(-(t + 1)*(lam*x + nu*x**2/2)),
      (x, Q1, P1))
    - >-
      G1(t, u) = exp(-(u + 1)*lam**2/(2*nu))/sqrt(2*pi)*Integral(x*exp(-(t + u + 2)*(lam*x + nu*x**2/2)),
      (x, Q1, P1))
    - G1(t, u) = exp(-(u + 1)*lam**2/(2*nu))/(nu*sqrt(2*pi))*(H1(t, u) - lam*H2(t, u))
  at: *indices
  against: [integrals]
"Remark 2.1":
  about: With no truncation, the recurrences are those of the whole distribution
  domain: [&uncut [lam > 0, nu > 0, Q1 = 0, P1 > 0, Q2 = 1, P2 = 0, {where: "nothing is cut off"}], *power, *middle_rank]
  printed: >-
    nu*mu(r, n, k + 2) = (k + 2)/(n - r + 1)*mu(r, n, k)
    - lam*((k + 2)/(k + 1))*(mu(r, n, k + 1) - mu(r - 1, n, k + 1)) + nu*mu(r - 1, n, k + 2)
  in_words: true
  read: We test this limit of (2.4). We have not seen the paper of Balakrishnan and Malik that the remark cites.
  at: &middle [{r: 2, n: 3, k: 0}, {r: 4, n: 7, k: 1}, {r: 3, n: 5, k: 2}]
  against: [untruncated]
"Remark 2.2":
  about: At ν = 0, the recurrences are those of the truncated exponential distribution
  domain: [lam > 0, nu = 0, *cuts, *power, *middle_rank]
  printed: >-
    mu(r, n, k + 1) = mu(r - 1, n, k + 1) + (k + 1)/((n - r + 1)*lam)*mu(r, n, k)
    - n*P2/(n - r + 1)*(mu(r, n - 1, k + 1) - mu(r - 1, n - 1, k + 1))
  in_words: true
  read: We test this limit of (2.4). We have not seen the paper of Joshi that the remark cites.
  at: *middle
  against: [exponential]
"Remark 4.1":
  about: The limit of no truncation, for product moments
  domain: [*uncut, *powers, *far]
  printed: >-
    pm(r, s, n, i, j + 2) = pm(r, s - 1, n, i, j + 2) + (j + 2)/nu*(1/(n - s + 1)*pm(r, s, n, i, j)
    - lam/(j + 1)*(pm(r, s, n, i, j + 1) - pm(r, s - 1, n, i, j + 1)))
  in_words: true
  read: We test this limit of (4.3). We have not seen the paper of Balakrishnan and Malik that the remark cites.
  at: *apart
  against: [untruncated]
"Remark 4.2":
  about: The exponential limit, for product moments
  domain: [lam > 0, nu = 0, *cuts, *powers, *far]
  printed: >-
    pm(r, s, n, i, j + 1) = pm(r, s - 1, n, i, j + 1) + (j + 1)/((n - s + 1)*lam)*pm(r, s, n, i, j)
    - n*P2/(n - s + 1)*(pm(r, s, n - 1, i, j + 1) - pm(r, s - 1, n - 1, i, j + 1))
  in_words: true
  read: We test this limit of (4.3). We have not seen the paper of Balakrishnan and Joshi that the remark cites.
  at: *apart
  against: [exponential]
"Remark 4.3":
  about: The Rayleigh limit, for product moments
  domain: [lam = 0, nu > 0, *cuts, *powers, *far]
  printed: >-
    pm(r, s, n, i, j + 2) = pm(r, s - 1, n, i, j + 2) + (j + 2)/(nu*(n - s + 1))*pm(r, s, n, i, j)
    - n*P2/(n - s + 1)*(pm(r, s, n - 1, i, j + 2) - pm(r, s - 1, n - 1, i, j + 2))
  in_words: true
  read: We test this limit of (4.3).
  at: *apart
  against: [Rayleigh ranks]
"single relations that suffice":
  about: The list that closes section 3
  domain: [{where: "the sample has at most 6 values"}]
  printed: uncovered(R22 + R23 + R24 + R26) = 0
  in_words: true
  read: The means are taken as known. Each relation needs only lower ranks, powers or sample sizes.
  against: [ranges]
"stable recurrence":
  about: The recurrences of section 2, within one sample size
  domain: [*law, *power, *any_rank]
  own: true
  ours: (n - r + 1)*Q2*D(r, n, k) + r*P2*D(r + 1, n, k) = (k + 2)*mu(r, n, k)
  at: [{r: 1, n: 1, k: 0}, {r: 1, n: 4, k: 1}, {r: 3, n: 5, k: 2}, {r: 6, n: 6, k: 0}]
  against: *moments
