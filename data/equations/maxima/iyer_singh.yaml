# What the symbols mean, in Maxima's language. data/README.md explains the layout.
blocks:
  - &trial |
      /* The standard normal density f, and the area F above a point. */
      gradef(f(z), -z*f(z))$  gradef(F(z), -f(z))$
      explicit: [f = lambda([z], exp(-z^2/2)/sqrt(2*%pi)), F = lambda([z], erfc(z/sqrt(2))/2)]$
      /* Two stages. Each adds its own terms to both sides, so two stand for any number. */
      l: 2$  nj(j) := withdrawn[j]$  etaj(j) := if j = T then etaT else stage[j]$
      A(j) := f(etaj(j))/F(etaj(j))$  pj(j) := 1 - F(stage[j])$  pT: 1 - F(etaT)$
      /* What a unit at m + sigma z adds to minus a second derivative of the log-likelihood. */
      curvature(term, p, q) := subst(t = m + sigma*z, -diff(term, p, 1, q, 1))$
      failed(p, q) := curvature(log(f((t - m)/sigma)/sigma), p, q)$
      censored(p, q) := curvature(log(F((t - m)/sigma)), p, q)$
      exactly(e) := ratsimp(e)$
      point: [N = 10, m = 0, sigma = 2, withdrawn[1] = 1, withdrawn[2] = 2, stage[1] = -1,
        stage[2] = 0, etaT = 1/2, failure[1] = -2, failure[2] = 1/4]$
      numerically(e) := float(subst(explicit, subst(point, ratsimp(e))))$
  - &sample |
      /* Two failures likewise stand for any number. */
      k: 2$  t(j) := m + sigma*failure[j]$
      derivative_of(logL, p, q) := -sum(subst(z = failure[j], failed(p, q)), j, 1, k)
        - sum(nj(j)*subst(z = stage[j], censored(p, q)), j, 1, l)
        - (N - k - nj(1) - nj(2))*subst(z = etaT, censored(p, q))$
  - &cohort |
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
      etahT: etaT$  etahj(j) := etaj(j)$
  - &information |
      information(p, q) := sigma^2/N*expected(ratsimp(failed(p, q)), ratsimp(censored(p, q)))$
      I11: information(m, m)$  I12: information(m, sigma)$  I22: information(sigma, sigma)$
  - &counts |
      Ek: expected(1, 0)$  Eothers: N - Ek$  Esurvivors: Eothers - nj(1) - nj(2)$
      /* What one withdrawal does to the expected survivors; and the share alive at stage 1. */
      j: 1$  a(j) := diff(Esurvivors, withdrawn[j])$  most(j) := F(stage[j])$
scripts:
  "3.3": {equation: "3.3", meanings: [*trial, *sample]}
  "3.4": {equation: "3.4", meanings: [*trial, *cohort, *information]}
  "3.5": {equation: "3.5", meanings: [*trial, *cohort, *information]}
  "3.6": {equation: "3.6", meanings: [*trial, *cohort, *information]}
  "3.7": {equation: "3.7", meanings: [*trial, *cohort, *counts]}
  "3.8": {equation: "3.8", meanings: [*trial, *cohort, *counts]}
  largest-withdrawal: {equation: "footnote, largest withdrawal", meanings: [*trial, *cohort, *counts]}
