# What the symbols mean, in Maxima's language. data/README.md explains the layout.
# A script takes only the blocks that it needs, since a test spoils each of its definitions in turn.
blocks:
  - &three |
      /* Three normal scores. R(i, j) is a cofactor of their correlation matrix. */
      correlation: matrix([1, rho12, rho13], [rho12, 1, rho23], [rho13, rho23, 1])$
      R(i, j) := adjoint(correlation)[i, j]$
      z(alpha) := [(X(1, alpha) - m1)/sigma1, (X(2, alpha) - m2)/sigma2, (X(3, alpha) - m3)/sigma3]$
      /* The density among the selected. G is the chance of selection, which is free of the third
         score's parameters. */
      density(alpha) := exp(-z(alpha) . invert(correlation) . z(alpha)/2)
        /((2*%pi)^(3/2)*sigma1*sigma2*sigma3*sqrt(expand(determinant(correlation)))*G)$
      exactly(e) := ratsimp(scanmap(factor, e))$
      point: [m1 = 0, m2 = 0, m3 = 0, sigma1 = 1, sigma2 = 2, sigma3 = 1, rho12 = 3/5, rho13 = 1/2,
        rho23 = 1/5, G = 1/2]$
      numerically(e) := float(subst(X = lambda([i, alpha], i/4 + alpha/3), subst(point, e)))$
  - &candidate |
      f: density(1)$  [X1, X2, X3]: makelist(X(i, 1), i, 1, 3)$
  - &sample |
      /* Each candidate adds like terms to both sides, so two stand for any number. */
      n: 2$  logexpand: all$
      L: sum(log(density(alpha)), alpha, 1, n)$
  - &sds |
      sigmai(i) := [sigma1, sigma2, sigma3][i]$
  - &score |
      derivative_of(e, p) := diff(e, p)$
      deviation(i, alpha) := X(i, alpha) - [m1, m2, m3][i]$
      C(i, j) := sum(deviation(i, alpha)*deviation(j, alpha), alpha, 1, n)/(sigmai(i)*sigmai(j))$
  - &mark |
      /* The two tests have a density proportional to exp(-form/2). */
      form(x1, x2) := (((x1 - m1)/sigma1)^2 - 2*rho12*(x1 - m1)*(x2 - m2)/(sigma1*sigma2)
        + ((x2 - m2)/sigma2)^2)/(1 - rho12^2)$
      /* Completing the square in x1 and integrating it out leaves the density of their sum at T. It is
         proportional to exp(-least/2), where least is the minimum of the form on x1 + x2 = T. */
      least: ratsimp(subst(solve(diff(form(x1, T - x1), x1), x1), form(x1, T - x1)))$
      /* The normal area above xi is the chance that the sum reaches T. So xi rises with T, and its
         square is least. We take that root by differentiating, which keeps its sign. */
      xi: diff(least, T)/sqrt(2*diff(least, T, 2))$
      /* The paper's m and sigma. */
      m: m1 + m2$  sigma: sqrt(sigma1^2 + 2*rho12*sigma1*sigma2 + sigma2^2)$
      exactly(e) := radcan(e)$
      numerically(e) := float(subst([m1 = 0, m2 = 0, sigma1 = 3, sigma2 = 4, rho12 = 0, T = 5], e))$
  - &sum |
      /* The standard normal density f, and the area F above a point. */
      gradef(f(z), -z*f(z))$  gradef(F(z), -f(z))$
      explicit: [f = lambda([z], exp(-z^2/2)/sqrt(2*%pi)), F = lambda([z], erfc(z/sqrt(2))/2)]$
      /* The sum of two tests has mean m and sd sigma, and must reach the mark T. */
      m: m1 + m2$  variance: sigma1^2 + 2*rho12*sigma1*sigma2 + sigma2^2$
      for p in [sigma1, sigma2, rho12] do apply(gradef, [sigma, p, diff(variance, p)/(2*sigma)])$
      /* xi is the mark in standard units. We write T and rho12 in terms of xi and sigma. */
      exactly(e) := ratsimp(subst(solve(sigma^2 = variance, rho12), ratsimp(subst(T = m + sigma*xi, e))))$
      point: [n = 1, m1 = 0, m2 = 0, sigma1 = 3, sigma2 = 5, sigma = 7, xi = -1/2]$
      numerically(e) := float(subst(explicit, subst(point, exactly(e))))$
      /* The chance of selection. */
      G: F((T - m)/sigma)$
      /* The log-likelihood of n candidates, in the means S of their scores, squares and products. */
      L: -n*(log(G*sigma1*sigma2) + log(1 - rho12^2)/2 + ((S11 - 2*m1*S1 + m1^2)/sigma1^2
        - 2*rho12*(S12 - m1*S2 - m2*S1 + m1*m2)/(sigma1*sigma2)
        + (S22 - 2*m2*S2 + m2^2)/sigma2^2)/(2*(1 - rho12^2)))$
  - &anywhere |
      /* This derivative is free of the data, so it is the same at the maximum as elsewhere. */
      derivative_of(e, p, q) := diff(diff(e, p), q)$
  - &maximum |
      /* At the maximum the five scores are zero. They are linear in the S, so we solve for those. */
      scores: makelist(ratsimp(subst(T = m + sigma*xi, diff(L, p))), p, [m1, m2, sigma1, sigma2, rho12])$
      at_the_maximum: linsolve(scores, [S1, S2, S11, S12, S22])$
      derivative_of(e, p, q) := subst(at_the_maximum, diff(diff(e, p), q))$
  # The paper's names for the derivatives of G.
  - &P1 |
      P1: sigma1*diff(G, m1)/G$
  - &P2 |
      P2: sigma2*diff(G, m2)/G$
  - &P3 |
      P3: (1 - rho12^2)/rho12*diff(G, rho12)/G$
  - &alpha1 |
      alpha1: diff(G, sigma1)/diff(G, m1)$
  - &alpha2 |
      alpha2: diff(G, sigma2)/diff(G, m2)$
scripts:
  "1": {equation: "1", meanings: [*three, *candidate]}
  "2": {equation: "2", meanings: [*three, *sample, *sds]}
  "5": {equation: "5", meanings: [*three, *sample, *sds, *score]}
  "18": {equation: "18", meanings: [*mark]}
  m1-m2: {equation: ∂²L/∂m1∂m2, meanings: [*sum, *anywhere, *P1, *P2, *P3]}
  m1-sigma2: {equation: ∂²L/∂m1∂σ2, meanings: [*sum, *maximum, *P1, *P2, *P3, *alpha2]}
  sigma1-sigma2: {equation: ∂²L/∂σ1∂σ2, meanings: [*sum, *maximum, *P1, *P2, *P3, *alpha1, *alpha2]}
  m2-m2: {equation: ∂²L/∂m2², meanings: [*sum, *anywhere, *P2, *P3, *alpha2]}
  m2-sigma2: {equation: ∂²L/∂m2∂σ2, meanings: [*sum, *maximum, *P1, *P2, *alpha2]}
  m2-rho: {equation: ∂²L/∂m2∂ρ12, meanings: [*sum, *maximum, *P1, *P2, *P3, *alpha2]}
  sigma2-sigma2: {equation: ∂²L/∂σ2², meanings: [*sum, *maximum, *P1, *P2, *P3, *alpha1, *alpha2]}
  sigma2-rho: {equation: ∂²L/∂σ2∂ρ12, meanings: [*sum, *maximum, *P1, *P2, *P3, *alpha1, *alpha2]}
