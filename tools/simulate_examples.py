"""Write the simulated example files: python tools/simulate_examples.py"""

import numpy as np


def write(name: str, header: str, rows: list[str]) -> None:
    with open(f"examples/simulated_{name}.csv", "w", encoding="utf-8", newline="\n") as file:
        file.write("\n".join([header, *rows]) + "\n")


rng = np.random.default_rng(1)

diameter = rng.normal(25.1, 0.4, 100).round(2)
write("truncated", "value", [f"{x:.2f}" for x in diameter if 24.5 <= x <= 25.5])

life = rng.normal(60, 15, 60).round(1)
leaving = np.flatnonzero(life > 45)[:8]
stayed = np.delete(life, leaving)
failures = [f"{x:.1f},observed,1" for x in np.sort(stayed) if x <= 65]
withdrawn = ["45.0,right,8", f"65.0,right,{(stayed > 65).sum()}"]
write("censored", "value,status,count", failures + withdrawn)

correlation = np.array([[1, 0.5, 0.6], [0.5, 1, 0.5], [0.6, 0.5, 1]])
scores = (50 + 10 * rng.standard_normal((130, 3)) @ np.linalg.cholesky(correlation).T).round(1)
write("selected", "x1,x2,x3", [",".join(map(str, row)) for row in scores if min(row[:2]) >= 40])

y, noise = rng.standard_normal((2, 60))
pairs = sorted(zip(100 + 20 * y, 5 + 0.6 * y + 0.8 * noise, strict=True))[:30]
write("concomitant", "y,x", [f"{time:.1f},{size:.2f}" for time, size in pairs])
