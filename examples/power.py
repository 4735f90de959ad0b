from truncens import independence_power

for k in (20, 30, 40):
    power = independence_power(n=60, k=k, rho=0.6)
    print(f"k = {k}: power {power.exact:.3f}")
