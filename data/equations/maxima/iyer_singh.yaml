# What the symbols mean, in Maxima's language. data/README.md explains the layout.
# A script takes only the blocks that it needs, since a test spoils each of its definitions in turn.
blocks:
  - &trial |
      /* f is the standard normal density, and F the area above a point. */
      explicit: [f = lambda([z], exp(-z^2/2)/sqrt(2*%pi)), F = lambda([z], erfc(z/sqrt(2))/2)]$
      /* Two stages. Each adds its own terms to both sides, so two stand for any number. */
      l: 2$
      exactly(e) := ratsimp(e)$
      point: [N = 10, m = 0, sigma = 2, nj(1) = 1, nj(2) = 2, stage[1] = -1,
        stage[2] = 0, etaT = 1/2, failure[1] = -2, failure[2] = 1/4]$
      numerically(e) := float(subst(explicit, subst(point, ratsimp(e))))$
  - &curvature |
      gradef(f(z), -z*f(z))$  gradef(F(z), -f(z))$
      etaj(j) := if j = T then etaT else stage[j]$  A(j) := f(etaj(j))/F(etaj(j))$
      /* What a unit at m + sigma z adds to minus a second derivative of the log-likelihood. */
      curvature(term, p, q) := subst(t = m + sigma*z, -diff(term, p, 1, q, 1))$
      failed(p, q) := curvature(log(f((t - m)/sigma)/sigma), p, q)$
      censored(p, q) := curvature(log(F((t - m)/sigma)), p, q)$
  - &sample |
      /* Two failures likewise stand for any number. */
      k: 2$  t(j) := m + sigma*failure[j]$
      derivative_of(logL, p, q) := -sum(subst(z = failure[j], failed(p, q)), j, 1, k)
        - sum(nj(j)*subst(z = stage[j], censored(p, q)), j, 1, l)
        - (N - k - nj(1) - nj(2))*subst(z = etaT, censored(p, q))$
  - &cohort |
      pj(j) := 1 - F(stage[j])$
      /* The integral of g f up to x, for g = c0 + c1 z + c2 z^2. Differentiate it to check. */
      below(g, x) := block([c: makelist(ratcoef(g, z, i), i, 0, 2)],
        (c[1] + c[3])*(1 - F(x)) - (c[2] + c[3]*x)*f(x))$
      /* The expected sum over units. Follow the cohort: of those present at a stage, the share
         F(next)/F(this) reach the next one. */
      expected(if_failed, if_censored) := block(
        [total: N*below(if_failed, stage[1]), present: N*F(stage[1]), ends: [stage[2], etaT]],
        for j thru l do (
          present: (present - nj(j))/F(stage[j]),
          total: total + nj(j)*subst(z = stage[j], if_censored)
            + present*(below(if_failed, ends[j]) - below(if_failed, stage[j])),
          present: present*F(ends[j])),
        total + present*subst(z = etaT, if_censored))$
  - &end |
      pT: 1 - F(etaT)$
  - &information |
      etahT: etaT$  etahj(j) := etaj(j)$
      information(p, q) := sigma^2/N*expected(ratsimp(failed(p, q)), ratsimp(censored(p, q)))$
  - &I11 |
      I11: information(m, m)$
  - &I22 |
      I22: information(sigma, sigma)$
  - &I12 |
      I12: information(m, sigma)$
  - &counts |
      Ek: expected(1, 0)$  Eothers: N - Ek$  Esurvivors: Eothers - nj(1) - nj(2)$
  - &effect |
      /* What one withdrawal at the first stage does to the expected survivors. */
      j: 1$  a(j) := diff(Esurvivors, nj(j))$
  - &most |
      /* The largest withdrawal at the first stage leaves no survivors, even if there is no other. */
      j: 1$  most(j) := rhs(first(solve(subst(nj(2) = 0, Esurvivors), nj(j))))/N$
      /* Only the printed form has pT, so it needs a value only at the numerical point. */
      point: endcons(pT = 1 - F(1/2), point)$
scripts:
  "3.3": {equation: "3.3", meanings: [*trial, *curvature, *sample]}
  "3.4": {equation: "3.4", meanings: [*trial, *curvature, *cohort, *end, *information, *I11]}
  "3.5": {equation: "3.5", meanings: [*trial, *curvature, *cohort, *end, *information, *I22]}
  "3.6": {equation: "3.6", meanings: [*trial, *curvature, *cohort, *end, *information, *I12]}
  "3.7": {equation: "3.7", meanings: [*trial, *cohort, *end, *counts, *effect]}
  "3.8": {equation: "3.8", meanings: [*trial, *cohort, *end, *counts]}
  largest-withdrawal:
    equation: footnote, largest withdrawal
    meanings: [*trial, *cohort, *counts, *most]
