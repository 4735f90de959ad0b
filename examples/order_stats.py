from truncens import linear_exponential, order_statistics

# A scipy.stats distribution.
law = linear_exponential(lam=1, nu=1, q=0.1, p=0.9)
print(f"mean of one value   {law.mean():.6f}")

ranks = order_statistics(1000, lam=1, nu=1, q=0.1, p=0.9)
print(f"mean over the ranks {ranks.means.mean():.6f}")
print(f"mean of the largest {ranks.means[-1]:.6f}")
