# What the symbols mean, in Maxima's language. data/README.md explains the layout.
# A script takes only the blocks that it needs, since a test spoils each of its definitions in turn.
blocks:
  - &concomitants |
      /* This script takes k = 4, with every other quantity a symbol. Any other k may be put in. */
      k: 4$  ubar: sum(u[r], r, 1, k)/k$
      /* Watterson's weights give the intercept of the least-squares line of X on the scores u. */
      design: apply(matrix, makelist([1, u[r]], r, 1, k))$
      weights: ratsimp(invert(transpose(design) . design) . transpose(design))[1]$
      /* The mean products of the standardised concomitants. Each is rho Z and an independent error,
         where the ordered Z have means u and covariances v. */
      products: genmatrix(lambda([r, s], (1 - rho^2)*kron_delta(r, s)
        + rho^2*(v[min(r, s), max(r, s)] + u[r]*u[s])), k, k)$
      /* The mean square of each concomitant about Watterson's estimate, over sX^2. */
      squares: makelist((ident(k)[r] - weights) . products . (ident(k)[r] - weights), r, 1, k)$
      exactly(e) := ratsimp(e)$
      point: [sX = 1, rho = 1/2, u = lambda([r], r/2 - 2), c = lambda([r], 1/k), v = lambda([r, s], r/s)]$
      numerically(e) := float(subst(point, e))$
  - &estimate |
      /* The mean of the estimate (3.3), for any weights c. */
      Evart: sX^2*sum(c[r]*squares[r], r, 1, k)$  cv: makelist(c[r], r, 1, k)$  dot(a, b) := a . b$
      /* The paper's a and b: (3.5) as corrected, and (3.6). */
      av: makelist((k - 1)/k + ubar*(ubar + 2*(u[r] - ubar))/sum((u[s] - ubar)^2, s, 1, k), r, 1, k)$
      V: genmatrix(lambda([r, s], v[min(r, s), max(r, s)]), k, k)$
      bv: makelist(-av[r] - 2*(weights . V[r]) + weights . V . weights + V[r, r] + u[r]^2, r, 1, k)$
  - &first |
      /* The first rank. Any other may be put in. */
      i: 1$  ui(r) := u[r]$  ai(r) := subst(rho = 0, squares[r])$
scripts:
  "3.4": {equation: "3.4", meanings: [*concomitants, *estimate]}
  "3.5": {equation: "3.5", meanings: [*concomitants, *first]}
dropped:
  footnote: The last equality of the footnote, once corrected, only restates the definition of U*.
