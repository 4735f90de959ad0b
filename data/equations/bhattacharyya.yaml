"1":
  about: The density among the selected
  domain: [&three [&two [sigma1 > 0, sigma2 > 0, -1 < rho12 < 1, G > 0], sigma3 > 0,
    -1 < rho13 < 1, -1 < rho23 < 1,
    "R(1, 1)*R(3, 3) - R(1, 3)**2 > 0"]]
  printed: >-
    f = 1/(G*(2*pi)**(3/2)*sigma1*sigma2*sigma3)*(1/sqrt(R(1, 1)*R(3, 3) - R(1, 3)**2))*exp(-1/(2*R(3, 3))*((X1
    - m1)**2/sigma1**2 + (X2 - m2)**2/sigma2**2
    - 2*rho12*((X1 - m1)*(X2 - m2)/(sigma1*sigma2))))*exp(-1/(2*(R(1, 1)*R(3, 3) - R(1, 3)**2))*(R(3, 3)*((X3
    - m3)/sigma3) + R(1, 3)*((X1 - m1)/sigma1) + R(2, 3)*((X2 - m2)/sigma2))**2)
  against: &density [scipy, conditioning]
  corrections:
    - {finding: density-divisor, printed: "-1/(2*(R(1, 1)", right: "-1/(2*R(3, 3)*(R(1, 1)"}
  example: &candidate
    setting: One candidate with scores 0, 0 and 1, from standard scores with $ρ_{12} = 0.6$ alone, and G = 1/2.
    case: {rule: {sum_cut: 0}, mean: [0, 0, 0], sd: [1, 1, 1], correlation: [0.6, 0, 0], scores: [[0, 0, 1]]}
"2":
  about: The log-likelihood
  domain: [&sample [{whole: n}, n >= 1], *three]
  printed: >-
    L = -3*n/2*log(2*pi) - n*Sum(log(sigmai(i)), (i, 1, 3)) - n/2*log(R(1, 1)*R(3, 3) - R(1, 3)**2)
    - 1/(2*R(3, 3))*Sum((X(1, alpha) - m1)**2/sigma1**2 + (X(2, alpha) - m2)**2/sigma2**2
    - 2*rho12*((X(1, alpha) - m1)*(X(2, alpha) - m2)/(sigma1*sigma2)), (alpha, 1, n))
    - 1/(2*(R(1, 1)*R(3, 3) - R(1, 3)**2))*Sum((R(3, 3)*((X(3, alpha) - m3)/sigma3)
    + R(1, 3)*((X(1, alpha) - m1)/sigma1) + R(2, 3)*((X(2, alpha) - m2)/sigma2))**2, (alpha, 1, n))
    - n*log(G)
  read: We read $R_{53}$ as $R_{33}$, and the sums over i to n as sums over α.
  against: *density
  corrections:
    - {finding: density-divisor, printed: "1/(2*(R(1, 1)", right: "1/(2*R(3, 3)*(R(1, 1)"}
  example: *candidate
  difference:
    is: >-
      rho12**2/(2*R(3, 3)*(R(1, 1)*R(3, 3) - R(1, 3)**2))*Sum((R(3, 3)*((X(3, alpha) - m3)/sigma3) + R(1,
      3)*((X(1, alpha) - m1)/sigma1) + R(2, 3)*((X(2, alpha) - m2)/sigma2))**2, (alpha, 1, n))
    vanishes: If the two tests are uncorrelated.
"3":
  about: The score for $m_3$
  domain: [*sample, *three]
  printed: >-
    Derivative(L, m3) = 1/(sigma3*(R(1, 1)*R(3, 3) - R(1, 3)**2))*Sum(R(3, i)*C(i, 0), (i, 1, 3))
  read: We leave off the closing "= 0", and test the derivative away from the maximum.
  against: [numerical]
"4":
  about: The score for $σ_3$
  domain: [*sample, *three]
  printed: >-
    Derivative(L, sigma3) = 1/(sigma3*(R(1, 1)*R(3, 3) - R(1, 3)**2))*Sum(R(3, i)*C(3, i), (i, 1, 3))
    - n/sigma3
  read: We leave off the closing "= 0", and test the derivative away from the maximum.
  against: [numerical]
"5":
  about: The score for $ρ_{13}$
  domain: [*sample, *three]
  printed: >-
    Derivative(L, rho13) = 1/(R(1, 1)*R(3, 3) - R(1, 3)**2)**2*Sum(Sum(C(i, j)*R(3, i)*R(1, j), (j, 1, 3)), (i, 1, 3))
    - n*R(1, 3)/(R(1, 1)*R(3, 3) + R(1, 3)**2)
  read: We leave off the closing "= 0", and test the derivative away from the maximum.
  against: [numerical, matrix]
  corrections:
    - {finding: wrong-symbols, printed: "+ R(1, 3)**2", right: "- R(1, 3)**2"}
  example:
    setting: One candidate at the mean, from standard scores with $ρ_{13} = 0.5$ alone.
    case: {rule: {sum_cut: 0}, mean: [0, 0, 0], sd: [1, 1, 1], correlation: [0, 0.5, 0], scores: [[0, 0, 0]]}
  difference:
    is: 2*n*R(1, 3)**3/(R(1, 1)**2*R(3, 3)**2 - R(1, 3)**4)
    vanishes: If $R_{13} = 0$, that is, if $X_1$ adds nothing to $X_2$ as a predictor of $X_3$.
"6":
  about: The score for $ρ_{23}$
  domain: [*sample, *three]
  printed: >-
    Derivative(L, rho23) = 1/(R(1, 1)*R(3, 3) - R(1, 3)**2)**2*Sum(Sum(C(i, j)*R(3, i)*R(2, j), (j, 1, 3)), (i, 1, 3))
    - n*R(2, 3)/(R(1, 1)*R(3, 3) - R(1, 3)**2)
  read: >-
    We read the sum over i, i as one over i, j. We leave off the closing "= 0", and test the derivative away
    from the maximum.
  against: [numerical]
"7":
  about: (5), once (4) is zero
  domain: [*sample, *three, {where: "(4) and (5) are zero"}]
  printed: R(1, 1)*Sum(C(i, 1)*R(3, i), (i, 1, 3)) + R(1, 2)*Sum(C(i, 2)*R(3, i), (i, 1, 3)) = 0
  against: [only ρ13]
"8":
  about: (6), once (4) is zero
  domain: [*sample, *three, {where: "(4) and (6) are zero"}]
  printed: R(1, 2)*Sum(C(i, 1)*R(3, i), (i, 1, 3)) + R(2, 2)*Sum(C(i, 2)*R(3, i), (i, 1, 3)) = 0
  against: [only ρ23]
"9":
  about: From (7) and (8)
  domain: [&third [*sample, *three, {where: "(3) to (6) are zero"}]]
  printed: Sum(C(i, 1)*R(3, i), (i, 1, 3)) = 0
  read: >-
    We read the subscript ii as i1, as in (10). The sum has no limits, and we give it those of (7).
  against: [maximum]
"10":
  about: From (7) and (8)
  domain: [*third]
  printed: Sum(C(i, 2)*R(3, i), (i, 1, 3)) = 0
  read: The sum has no limits, and we give it those of (7).
  against: [maximum]
"11":
  about: The score for $m_1$
  domain: [*third]
  printed: Derivative(L, m1) = 1/(R(3, 3)*sigma1)*(C(1, 0) - rho12*C(2, 0)) - n/G*Derivative(G, m1)
  read: >-
    We read a subscript s as 1, and $R_{22}$ as $R_{33}$, as in (12). We leave off the closing "= 0", and test the
    derivative away from the maximum.
  against: [partial]
"12":
  about: The score for $m_2$
  domain: [*third]
  printed: Derivative(L, m2) = 1/(R(3, 3)*sigma2)*(C(2, 0) - rho12*C(1, 0)) - n/G*Derivative(G, m2)
  read: >-
    We read a damaged subscript as that of $R_{33}$. We leave off the closing "= 0", and test the derivative away
    from the maximum.
  against: [partial]
"13":
  about: The score for $σ_1$
  domain: [*third]
  printed: >-
    Derivative(L, sigma1) = -n/sigma1 + 1/(R(3, 3)*sigma1)*(C(1, 1) - rho12*C(1, 2))
    - n/G*Derivative(G, sigma1)
  read: We leave off the closing "= 0", and test the derivative away from the maximum.
  against: [partial]
"14":
  about: The score for $σ_2$
  domain: [*third]
  printed: >-
    Derivative(L, sigma2) = -n/sigma2 + 1/(R(3, 3)*sigma2)*(C(2, 2) - rho12*C(1, 2))
    - n/G*Derivative(G, sigma2)
  read: >-
    We read $σ_0$ as $σ_2$. We leave off the closing "= 0", and test the derivative away from the maximum.
  against: [partial]
"15":
  about: The score for $ρ_{12}$
  domain: [*third]
  printed: >-
    Derivative(L, rho12) = n*rho12/R(3, 3) - rho12/R(3, 3)**2*(C(1, 1) + C(2, 2) - 2*rho12*C(1, 2))
    + 1/R(3, 3)*C(1, 2) - n/G*Derivative(G, rho12)
  read: We leave off the closing "= 0", and test the derivative away from the maximum.
  against: [partial]
"16":
  about: The iteration for the two tests
  domain: [*sample, *two, &terms [rho12 != 0], s1 > 0, s2 > 0, 1 + P3 + alpha1*P1 + alpha2*P2 != 0,
    {where: "the likelihood equations hold"}]
  printed:
    - m1hat = Xbar1 - (P1 + rho12*P2)*sigma1
    - m2hat = Xbar2 - (P2 + rho12*P1)*sigma2
    - sigma1hat = s1*((1 + alpha1*P1) + rho12**2*(P3 + alpha2*P2) - (P1 + rho12*P2)**2)**(-1/2)
  ours:
    - sigma2hat = s2*((1 + alpha2*P2) + rho12**2*(P3 + alpha1*P1) - (P2 + rho12*P1)**2)**(-1/2)
    - >-
      rho12hat = (g12*s1*s2/(sigma1*sigma2) + (P1 + rho12*P2)*(P2 + rho12*P1))/(1 + P3 + alpha1*P1
      + alpha2*P2)
  read: We take a bar over $α_1$ for a speck. The last two lines are lost.
  against: [maximum]
"17":
  about: The terms of (16), for a mark in each test
  domain: [*two, *terms, {where: "selection is by a mark in each test"}]
  printed:
    - alpha1 = xi1 = (C1 - m1)/sigma1
    - alpha2 = xi2 = (C2 - m2)/sigma2
    - P1 = phi(xi1)*I((xi2 - rho12*xi1)/sqrt(1 - rho12**2))/G
    - P2 = phi(xi2)*I((xi1 - rho12*xi2)/sqrt(1 - rho12**2))/G
    - P3 = phi(xi1)*phi((xi2 - rho12*xi1)/sqrt(1 - rho12**2))*(sqrt(1 - rho12**2)/rho12)/G
  against: [point]
"18":
  about: The terms of (16), for a mark on the sum
  domain: [&summed [*two, *terms, sigma > 0], {where: "selection is by a mark on the sum"}]
  printed:
    - P1 = sigma1*phi(xi)/sigma/G
    - P2 = sigma2*phi(xi)/sigma/G
    - P3 = xi*sigma1*sigma2/sigma**2*phi(xi)*((1 - rho12**2)/rho12)/G
    - alpha1 = xi*(sigma1 + sigma2*rho12)/sigma
    - alpha2 = xi*(sigma2 + sigma1*rho12)/sigma
    - xi = (T - m)/2
  against: [linear, linear by quadrature]
  corrections:
    - {finding: wrong-symbols, printed: "(T - m)/2", right: "(T - m)/sigma"}
  example:
    setting: Uncorrelated tests with means 0 and standard deviations 3 and 4, so that σ = 5, and a mark of 5.
    case: {rule: {sum_cut: 5}, mean: [0, 0, 0], sd: [3, 4, 1], correlation: [0, 0, 0]}
    line: 5
  difference:
    is: (T - m)*(1/2 - 1/sigma)
    line: 5
    vanishes: If the pass mark is at the mean, or σ happens to be 2.
"19":
  about: The estimates for the training score
  domain: [*third, s1 > 0, s2 > 0, s3 > 0, Rbar33 > 0]
  printed: m3hat = Xbar3 + s3/Rbar33*(Rbar13*((Xbar1 - m1)/s1) + Rbar23*((Xbar2 - m2)/s2))
  ours:
    - >-
      sigma3hat = s3/Rbar33*((Rbar23*rho12*(sigma2/s2) + Rbar13*(sigma1/s1))**2
      + Rbar23**2*(1 - rho12**2)*(sigma2**2/s2**2) + Rbar33*(Rbar33 + Rbar13*g13 + Rbar23*g23))**(1/2)
    - rho13hat = -s3/(Rbar33*sigma3hat)*(Rbar23*rho12*(sigma2/s2) + Rbar13*(sigma1/s1))
    - rho23hat = -s3/(Rbar33*sigma3hat)*(Rbar13*rho12*(sigma1/s1) + Rbar23*(sigma2/s2))
  read: >-
    We read $M_3$ as $m_3$. The last three lines are damaged. What is left of the two for ρ lacks the divisor $σ_3$,
    which we supply: without it they would not be correlations.
  against: [maximum]
"chance of selection":
  about: The chance G of passing a mark in each test, and of passing a mark on their sum
  definition: true
  latex: >-
    G = \int_{\xi_1}^\infty \allowbreak \phi(z) \, I\Bigl(\frac{\xi_2 - \rho_{12} z}{\sqrt{1 - \rho_{12}^2}}\Bigr) \, dz
    \\ G = I(\xi)
  read: The paper writes both as integrals of the density. We write them in standard units.
"∂²L/∂m1²":
  about: A second derivative at the maximum, for a mark on the sum
  domain: [&curved [*sample, *summed, {where: "selection is by a mark on the sum, and the likelihood equations hold"}]]
  printed: >-
    Derivative(L, m1, m1) = -n/(sigma1**2*(1 - rho12**2))*(1 - (P1**2 - alpha1*P1)*(1 - rho12**2)
    - P3*rho12**2)
  against: &curvature [curvature, information]
"∂²L/∂m1∂σ1":
  about: &another A second derivative at the maximum, for a mark on the sum
  domain: [*curved]
  printed: >-
    Derivative(L, m1, sigma1) = -n/(sigma1**2*(1 - rho12**2))*((P1 + rho12*P2)
    + P1*(1 - alpha1*P1)*(1 - rho12**2)
    + P1*sigma1/sigma**2*(1 - rho12**2)*(xi*sigma*alpha1 - (sigma1 + sigma2*rho12)))
  against: *curvature
"∂²L/∂m1∂m2":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, m1, m2) = n*rho12/(sigma1*sigma2*(1 - rho12**2))*(P3 - P1*P2/rho12*(1 - rho12**2) - 1)
  read: We read $ρ_{13}^3$ as $ρ_{12}^2$, since this likelihood has no $ρ_{13}$.
  against: *curvature
  corrections:
    - {finding: lost-minus-signs, printed: "n*rho12/", right: "-n*rho12/"}
  example: &sum
    setting: Data, scaled to n = 1, whose estimates are means 0, standard deviations 3 and 5 and $ρ_{12} = 0.5$, with a mark of −3.5.
    case: {rule: {sum_cut: -3.5}, mean: [0, 0, 0], sd: [3, 5, 1], correlation: [0.5, 0, 0]}
"∂²L/∂m1∂σ2":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, m1, sigma2) = n*rho12/(sigma1*sigma2*(1 - rho12**2))*(alpha2*P3 - (P2 + rho12*P1)
    - (1 - rho12**2)*alpha2*P1*P2/rho12
    - P1*sigma2*(sigma2 + sigma1*rho12)*(1 - rho12**2)/(rho12*sigma**2))
  read: We read $ρ_{13}$ as $ρ_{12}$, twice, since this likelihood has no $ρ_{13}$.
  against: *curvature
  corrections:
    - {finding: lost-minus-signs, printed: "n*rho12/", right: "-n*rho12/"}
  example: *sum
"∂²L/∂m1∂ρ12":
  about: *another
  domain: [*curved, sigma1 + sigma2*rho12 != 0]
  ours: >-
    Derivative(L, m1, rho12) = -n/(sigma1*(1 - rho12**2))*(P2 - rho12*(P1 + P1*P3)
    + P3*alpha1*sigma1*rho12/(sigma1 + sigma2*rho12) - P1*sigma1*sigma2*(1 - rho12**2)/sigma**2)
  against: *curvature
"∂²L/∂σ1²":
  about: *another
  domain: [*curved]
  ours: >-
    Derivative(L, sigma1, sigma1) = -n/(sigma1**2*(1 - rho12**2))*(2 - rho12**2 + alpha1*P1
    + rho12**2*(P3 + alpha2*P2) + alpha1*P1*(1 - rho12**2)*(2 - alpha1*P1)
    + xi*P1*sigma1/sigma*(1 - rho12**2)*(1 + alpha1**2)
    - 3*sigma1*P1*alpha1/sigma**2*(sigma1 + sigma2*rho12)*(1 - rho12**2))
  against: *curvature
"∂²L/∂m2∂σ1":
  about: *another
  domain: [*curved]
  ours: >-
    Derivative(L, m2, sigma1) = -n*rho12/(sigma1*sigma2*(1 - rho12**2))*(alpha1*P3 - (P1 + rho12*P2)
    - (1 - rho12**2)*alpha1*P1*P2/rho12
    - P2*sigma1*(sigma1 + sigma2*rho12)*(1 - rho12**2)/(rho12*sigma**2))
  against: *curvature
"∂²L/∂σ1∂σ2":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, sigma1, sigma2) = n*rho12/(sigma1*sigma2*(1 - rho12**2))*(alpha1*alpha2*(P1*P2*rho12 + P3)
    - rho12*(1 + P3 + alpha1*P1 + alpha2*P3) - alpha1*alpha2*P1*P2/rho12 - P3/rho12)
  read: >-
    The scan runs this formula together with the one before it. We take the factor that they share,
    and then the last bracket that opens.
  against: *curvature
  corrections:
    - {finding: mixed-sigma-derivative, printed: "n*rho12/", right: "-n*rho12/"}
    - {finding: mixed-sigma-derivative, printed: "alpha2*P3", right: "alpha2*P2"}
    - finding: mixed-sigma-derivative
      printed: "P3/rho12"
      right: "P3*(2*rho12 + 3*sigma1*sigma2*(1 - rho12**2)/sigma**2)"
  example: *sum
"∂²L/∂σ1∂ρ12":
  about: *another
  domain: [*curved]
  ours: >-
    Derivative(L, sigma1, rho12) = -n*rho12/(sigma1*(1 - rho12**2))*(P3 + alpha2*P2 - alpha1*P1 - 1
    - alpha1*P1*P3 + xi*sigma2*P1*(1 - rho12**2)/(rho12*sigma**3)*(sigma2*(sigma2 + sigma1*rho12)
    + sigma1*(sigma1 + sigma2*rho12)*(xi**2 - 2)))
  against: *curvature
"∂²L/∂m2²":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, m2, m2) = -n/(sigma2*(1 - rho12**2))*(1 - (P2**2 - alpha2*P2)*(1 - rho12)
    - P3*rho12**2)
  read: We read the characters "1ho12" as $1 - ρ_{12}$, twice.
  against: *curvature
  corrections:
    - {finding: wrong-symbols, printed: "(sigma2*", right: "(sigma2**2*"}
    - {finding: wrong-symbols, printed: "(1 - rho12)", right: "(1 - rho12**2)"}
  example: *sum
"∂²L/∂m2∂σ2":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, m2, sigma2) = -n/(sigma2**2*(1 - rho12**2))*(P2 + rho12*P1
    + P2*(1 - alpha2*P2)*(1 - rho12**2)
    + P2*sigma2*(1 - rho12**2)/sigma2*(xi*sigma*alpha2 - (sigma2 + sigma1*rho12)))
  read: We read a script E as the first ∂.
  against: *curvature
  corrections:
    - {finding: wrong-symbols, printed: "/sigma2*", right: "/sigma**2*"}
  example: *sum
"∂²L/∂m2∂ρ12":
  about: *another
  domain: [*curved, sigma2 + sigma1*rho12 != 0]
  printed: >-
    Derivative(L, m2, rho12) = -n/(sigma2*(1 - rho12**2))*(P1 - rho12*(P1 + P2*P3)
    + P3*alpha2*sigma2*rho12/(sigma2 + sigma1*rho12) - P2*sigma1*sigma2*(1 - rho12**2)/sigma**2)
  read: We read a script E as the first ∂.
  against: *curvature
  corrections:
    - {finding: wrong-symbols, printed: "(P1 + P2*P3)", right: "(P2 + P2*P3)"}
  example: *sum
  difference:
    is: n*rho12*(P1 - P2)/(sigma2*(1 - rho12**2))
    vanishes: If the two tests are uncorrelated, or have the same standard deviation.
"∂²L/∂σ2²":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, sigma2, sigma2) = -n/(sigma2**2*(1 - rho12**2))*(2 - rho12**2 + alpha2*P2
    + rho12**2*(P3 + alpha1*P1) + alpha2*P2*(1 - rho12**2)*(2 - alpha2*P2)
    + xi*P2*sigma2*(1 - rho12**2)*(1 + alpha2**2)
    - 3*sigma2*P2*alpha2/sigma*(sigma2 + sigma1*rho12)*(1 - rho12**2))
  read: We read a script E as the first ∂.
  against: *curvature
  corrections:
    - {finding: second-derivatives, printed: "xi*P2*sigma2*", right: "xi*P2*sigma2*(1/sigma)*"}
    - {finding: second-derivatives, printed: "alpha2/sigma*", right: "alpha2/sigma**2*"}
  example: *sum
  difference:
    is: -n*P2/sigma2*(1 - 1/sigma)*(xi*(1 + alpha2**2) - 3*alpha2*(sigma2 + sigma1*rho12)/sigma)
    vanishes: If σ = 1, or the pass mark is at the mean, and otherwise only by coincidence.
"∂²L/∂σ2∂ρ12":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, sigma2, rho12) = -n*rho12/(sigma2*(1 - rho12**2))*(P3 + alpha1*P1 - alpha2*P2 - 1
    - alpha2*P2*P3 + xi*sigma1*P2*(1 - rho12**2)/(sigma1*sigma2*sigma**3)*(sigma1*(sigma1 + sigma2*rho12)
    + sigma2*(sigma2 + sigma1*rho12)*xi**2))
  against: *curvature
  corrections:
    - {finding: second-derivatives, printed: "*xi**2", right: "*(xi**2 - 2)"}
    - {finding: wrong-symbols, printed: "sigma1*sigma2*sigma**3", right: "rho12*sigma**3"}
  example: *sum
"∂²L/∂ρ12²":
  about: *another
  domain: [*curved]
  printed: >-
    Derivative(L, rho12, rho12) = -n/(1 - rho12**2)**2*(1 + rho12**2
    + (alpha1*P1 + alpha2*P2)*(1 - rho12**2) - P3*rho12**2*(4 + P3)
    + (1 - rho12**2)/sigma**2*sigma1*sigma2*P3*rho12*(xi**2 - 3))
  against: *curvature
