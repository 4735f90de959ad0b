# What the symbols mean, in Maxima's language. data/README.md explains the layout.
blocks:
  - &concomitants |
      /* This script takes k = 4, with every other quantity a symbol. Any other k may be put in. */
      k: 4$  i: 1$  ui(r) := u[r]$  ubar: sum(u[r], r, 1, k)/k$  dot(a, b) := a . b$
      /* Watterson's weights give the intercept of the least-squares line of X on the scores u. */
      design: apply(matrix, makelist([1, u[r]], r, 1, k))$
      weights: ratsimp(invert(transpose(design) . design) . transpose(design))[1]$
      /* The mean products of the standardised concomitants. Each is rho Z and an independent error,
         where the ordered Z have means u and covariances v. */
      products: genmatrix(lambda([r, s], (1 - rho^2)*kron_delta(r, s)
        + rho^2*(v[min(r, s), max(r, s)] + u[r]*u[s])), k, k)$
      /* The mean square of each concomitant about Watterson's estimate, over sX^2. */
      squares: makelist((ident(k)[r] - weights) . products . (ident(k)[r] - weights), r, 1, k)$
      av: subst(rho = 0, squares)$  bv: subst(rho = 1, squares) - av$  ai(r) := av[r]$
      cv: makelist(c[r], r, 1, k)$  Evart: sX^2*(squares . cv)$
      exactly(e) := ratsimp(e)$
      point: [sX = 1, rho = 1/2, u = lambda([r], r/2 - 2), c = lambda([r], 1/k), v = lambda([r, s], r/s)]$
      numerically(e) := float(subst(point, e))$
  - &spread |
      /* This script takes k = 4. The equation holds in every sample, and so it does for the means. */
      k: 4$  Ybar: sum(Y[i], i, 1, k)/k$
      /* U* is the sum of squares of the standardised lifetimes. S_Y^2 has the divisor k. */
      EU: sum(((Y[i] - Ybar)/sY)^2, i, 1, k)$  ESY2: sum((Y[i] - Ybar)^2, i, 1, k)/k$
      exactly(e) := ratsimp(e)$
      numerically(e) := float(subst([sY = 1, Y = lambda([i], i)], e))$
scripts:
  "3.4": {equation: "3.4", meanings: [*concomitants]}
  "3.5": {equation: "3.5", meanings: [*concomitants]}
  footnote: {equation: "footnote, last equality", meanings: [*spread]}
