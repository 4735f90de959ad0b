from truncens import Summary, fit_censored

# The paper's example: 100 failures in summary form, and three stages.
sd = (0.94025 - 0.76758**2) ** 0.5
failures = Summary(n=100, mean=8.94142, sd=sd)
times, counts = [8.438, 9.496, 9.709], [5, 10, 185]
print(fit_censored(times, "right", counts, observed=failures))
