from truncens import Summary, fit_selected

# The paper's Case II, in summary form. An array works as well.
trainees = Summary(
    n=50,
    mean=[480.21, 480.25, 498.52],
    sd=[63.25, 76.35, 83.25],
    correlation=[0.43, 0.55, 0.50],
)
print(fit_selected(trainees, sum_cut=700))
