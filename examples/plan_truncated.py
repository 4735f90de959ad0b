from truncens import plan_censored, plan_truncated

goal = {"mu": 25, "sigma": 0.3, "standard_error": ("sigma", 0.02)}
print("parts that passed:", plan_truncated(**goal, lower=24.7, upper=25.6).n)
print("parts, rejects counted:", plan_censored(**goal, left_limit=24.7, right_limit=25.6).n)
