from truncens import Summary, fit_censored

# The paper's own example: 100 failures in summary form, and three stages of censoring.
failures = Summary(n=100, mean=8.94142, sd=(0.94025 - 0.76758**2) ** 0.5)
print(fit_censored([8.438, 9.496, 9.709], "right", counts=[5, 10, 185], observed=failures))
