truncated: truncens fit truncated examples/simulated_truncated.csv --lower 24.5 --upper 25.5
censored: truncens fit censored examples/simulated_censored.csv --interval profile
selected: truncens fit selected examples/simulated_selected.csv --cuts 40 40
order_stats: truncens order-stats --lam 1 --nu 1 --q 0.1 --p 0.9 --n 5
concomitant: truncens fit concomitant examples/simulated_concomitant.csv --n 60
power: truncens power --n 60 --k 30 --rho 0.6
