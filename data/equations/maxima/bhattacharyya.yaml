# What the symbols mean, in Maxima's language. data/README.md explains the layout.
blocks:
  - &three |
      /* Three normal scores. R(i, j) is a cofactor of their correlation matrix. */
      correlation: matrix([1, rho12, rho13], [rho12, 1, rho23], [rho13, rho23, 1])$
      R(i, j) := adjoint(correlation)[i, j]$  sigmai(i) := [sigma1, sigma2, sigma3][i]$
      z(alpha) := [(X(1, alpha) - m1)/sigma1, (X(2, alpha) - m2)/sigma2, (X(3, alpha) - m3)/sigma3]$
      /* The density among the selected. G is the chance of selection, which is free of the third
         score's parameters. */
      density(alpha) := exp(-z(alpha) . invert(correlation) . z(alpha)/2)
        /((2*%pi)^(3/2)*sigma1*sigma2*sigma3*sqrt(expand(determinant(correlation)))*G)$
      /* Each candidate adds like terms to both sides, so two stand for any number. */
      n: 2$  logexpand: all$
      L: sum(log(density(alpha)), alpha, 1, n)$  derivative_of(e, p) := diff(e, p)$
      f: density(1)$  [X1, X2, X3]: makelist(X(i, 1), i, 1, 3)$
      C(i, j) := sum(z(alpha)[i]*z(alpha)[j], alpha, 1, n)$
      exactly(e) := ratsimp(scanmap(factor, e))$
      point: [m1 = 0, m2 = 0, m3 = 0, sigma1 = 1, sigma2 = 2, sigma3 = 1, rho12 = 3/5, rho13 = 1/2,
        rho23 = 1/5, G = 1/2]$
      numerically(e) := float(subst(X = lambda([i, alpha], i/4 + alpha/3), subst(point, e)))$
  - &sum |
      /* The standard normal density f, and the area F above a point. */
      gradef(f(z), -z*f(z))$  gradef(F(z), -f(z))$
      explicit: [f = lambda([z], exp(-z^2/2)/sqrt(2*%pi)), F = lambda([z], erfc(z/sqrt(2))/2)]$
      phi(z) := f(z)$
      /* The sum of two tests has mean m and sd sigma, and must reach the mark T. */
      m: m1 + m2$  depends(sigma, [sigma1, sigma2, rho12])$
      gradef(sigma, sigma1, (sigma1 + rho12*sigma2)/sigma)$
      gradef(sigma, sigma2, (sigma2 + rho12*sigma1)/sigma)$
      gradef(sigma, rho12, sigma1*sigma2/sigma)$
      variance: [rho12 = (sigma^2 - sigma1^2 - sigma2^2)/(2*sigma1*sigma2)]$
      /* The chance of selection, and the paper's names for its derivatives. */
      G: F((T - m)/sigma)$
      P1: sigma1*diff(G, m1)/G$  P2: sigma2*diff(G, m2)/G$  P3: (1 - rho12^2)/rho12*diff(G, rho12)/G$
      alpha1: diff(G, sigma1)/diff(G, m1)$  alpha2: diff(G, sigma2)/diff(G, m2)$
      /* xi is the mark in standard units: the point above which the normal area is G. */
      exactly(e) := ratsimp(subst(variance, ratsimp(subst(T = m + sigma*xi, e))))$
      point: [n = 1, m1 = 0, m2 = 0, sigma1 = 3, sigma2 = 5, sigma = 7, xi = -1/2]$
      numerically(e) := float(subst(explicit, subst(point, exactly(e))))$
  - &maximum |
      /* The log-likelihood of n candidates, in the means S of their scores, squares and products. */
      L: -n*(log(G*sigma1*sigma2) + log(1 - rho12^2)/2 + ((S11 - 2*m1*S1 + m1^2)/sigma1^2
        - 2*rho12*(S12 - m1*S2 - m2*S1 + m1*m2)/(sigma1*sigma2)
        + (S22 - 2*m2*S2 + m2^2)/sigma2^2)/(2*(1 - rho12^2)))$
      /* At the maximum the five scores are zero. They are linear in the S, so we solve for those. */
      scores: makelist(ratsimp(subst(T = m + sigma*xi, diff(L, p))), p, [m1, m2, sigma1, sigma2, rho12])$
      at_the_maximum: linsolve(scores, [S1, S2, S11, S12, S22])$
      derivative_of(e, p, q) := subst(at_the_maximum, diff(diff(e, p), q))$
scripts:
  "1": {equation: "1", meanings: [*three]}
  "2": {equation: "2", meanings: [*three]}
  "5": {equation: "5", meanings: [*three]}
  "18": {equation: "18", meanings: [*sum]}
  m1-m2: {equation: ∂²L/∂m1∂m2, meanings: &curvature [*sum, *maximum]}
  m1-sigma2: {equation: ∂²L/∂m1∂σ2, meanings: *curvature}
  sigma1-sigma2: {equation: ∂²L/∂σ1∂σ2, meanings: *curvature}
  m2-m2: {equation: ∂²L/∂m2², meanings: *curvature}
  m2-sigma2: {equation: ∂²L/∂m2∂σ2, meanings: *curvature}
  m2-rho: {equation: ∂²L/∂m2∂ρ12, meanings: *curvature}
  sigma2-sigma2: {equation: ∂²L/∂σ2², meanings: *curvature}
  sigma2-rho: {equation: ∂²L/∂σ2∂ρ12, meanings: *curvature}
