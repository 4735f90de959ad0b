# What the symbols mean, in Maxima's language. data/README.md explains the layout.
blocks:
  - &window |
      /* The integral of z^r times the standard normal density, from a to b, less a constant factor. */
      primitive: [sqrt(%pi/2)*erf(z/sqrt(2)), -exp(-z^2/2), sqrt(%pi/2)*erf(z/sqrt(2)) - z*exp(-z^2/2)]$
      if ratsimp(diff(primitive, z)*exp(z^2/2)) # [1, z, z^2] then error("wrong primitives")$
      area(r, a, b) := subst(z = b, primitive[r + 1]) - subst(z = a, primitive[r + 1])$
      /* The variance within the window, over its squared width. */
      H2(a, b) := (area(2, a, b)/area(0, a, b) - (area(1, a, b)/area(0, a, b))^2)/(b - a)^2$
      exactly(e) := ratsimp(e)$
      numerically(e) := float(subst([xi1 = -1, xi2 = 2], e))$
scripts:
  h2-symmetry: {equation: symmetry of H2, meanings: [*window]}
