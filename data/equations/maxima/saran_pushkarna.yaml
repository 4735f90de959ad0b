# What the symbols mean, in Maxima's language. data/README.md explains the layout.
# A script takes only the blocks that it needs, since a test spoils each of its definitions in turn.
blocks:
  - &integral |
      /* The parent's survival function. The cuts are Q1 and P1. */
      assume(lam > 0, nu > 0, t >= 0)$  survival(x) := exp(-(lam*x + nu*x^2/2))$
      /* It is the integral of this between the cuts. All that we know of `primitive` is its slope. */
      integrand(x) := x*(lam + nu*x)*survival(x)^(t + 1)$  gradef(primitive(x), integrand(x))$
      It(t) := primitive(P1) - primitive(Q1)$
      /* The paper's boundary term, (3.3). */
      B(t) := (Q1*survival(Q1)^(t + 1) - P1*survival(P1)^(t + 1))/(t + 1)$
      Integral(e, x, a, b) := block([g: integrate(e, x)], subst(x = b, g) - subst(x = a, g))$
      /* A residual is zero if it has no slope in P1, and is zero where the cuts meet. */
      exactly(e) := abs(radcan(diff(e, P1))) + abs(radcan(subst(P1 = Q1, e)))$  algebraic: true$
      point: [lam = 1, nu = 1, Q1 = 0, P1 = 1/2, t = 0]$
      numerically(e) := float(subst(
        primitive = lambda([b], quad_qags(subst(point, integrand(x)), x, 0, b)[1]), subst(point, e)))$
  - &parts |
      /* An integral is written as its integrand times dx. A residual c + g dx is zero if the witness W
         has the slope g, and changes by -c between the two ends. */
      exactly(e) := block([g: ratcoef(e, dx), c: subst(dx = 0, e)],
        abs(radcan(g - diff(W, y))) + abs(radcan(c + subst(upper, W) - subst(lower, W))))$
      numerically(e) := block([at: subst(point, subst(law, e))],
        float(subst(dx = 0, at)) + quad_qags(diff(at, dx), y, 1/4, 1)[1])$
  - &maximum |
      /* The Rayleigh law between the cuts Q1 and P1 has the density nu y (Q2 - F), where Q2 = P2 + 1. */
      gradef(F(y), nu*y*(P2 + 1 - F(y)))$  assume(n >= 2, k >= 2)$  declare([n, k], integer)$
      mu(r, n, k) := minfactorial(n!/((r - 1)!*(n - r)!))*y^k*F(y)^(r - 1)*(1 - F(y))^(n - r)*diff(F(y), y)*dx$
      W: -n*y^k*F(y)^(n - 1)*(P2 + 1 - F(y))$  lower: [F(y) = 0, y = Q1]$  upper: [F(y) = 1, y = P1]$
      survival(y) := exp(-nu*y^2/2)$  mass: survival(Q1) - survival(P1)$
      law: [F(y) = (survival(Q1) - survival(y))/mass, P2 = survival(P1)/mass]$
      point: [nu = 2, Q1 = 1/4, P1 = 1, n = 2, k = 2]$
  - &inner |
      /* F is any distribution function with density f, and reaches 1 at P1. */
      gradef(F(y), f(y))$  Integral(e, y, from_, to_) := e*dx$
      assume(s - r - 1 > 0, n - s + b > 0, a >= 0)$
      K(a, b) := y^a*(F(y) - F(x))^(s - r - 1)*(1 - F(y))^(n - s + b)*dx$
      W: y*K(a, b)/(dx*(a + 1))$  lower: [y = x]$  upper: [F(y) = 1, y = P1]$
      law: [F = lambda([y], y), f = lambda([y], 1)]$
      point: [x = 1/4, P1 = 1, r = 1, s = 3, n = 4, a = 0, b = 0]$
scripts:
  "2.10": {equation: "2.10", meanings: [*maximum, *parts]}
  "3.2": {equation: "3.2", meanings: [*integral]}
  k-by-parts: {equation: "K(a, b) by parts", meanings: [*inner, *parts]}
