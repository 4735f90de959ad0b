from truncens import independence_plan, independence_power

plan = independence_plan(0.8, n=40, rho=0.85)
print(f"exact power: k = {plan.k}, true power {plan.exact:.3f}")
powers = {k: independence_power(40, k, 0.85) for k in range(4, plan.k + 1)}
k = min(k for k, power in powers.items() if power.one_moment >= 0.8)
print(f"one-moment approximation: k = {k}, true power {powers[k].exact:.3f}")
