from truncens import plan_censored

design = {"mu": 100, "sigma": 20, "withdraw": [(74.369, 0.5)], "right_limit": 89.512}
print("units needed:", plan_censored(**design, standard_error=("mu", 2)).n)
