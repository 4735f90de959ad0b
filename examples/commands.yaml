truncated: truncens fit truncated examples/simulated_truncated.csv --lower 24.5 --upper 25.5
censored: truncens fit censored examples/simulated_censored.csv --interval profile
selected: truncens fit selected examples/simulated_selected.csv --cuts 40 40
order_stats: truncens order-stats --lam 1 --nu 1 --q 0.1 --p 0.9 --n 5
concomitant: truncens fit concomitant examples/simulated_concomitant.csv --n 60
power: truncens power --n 60 --k 30 --rho 0.6
plan_censored: truncens plan censored --mu 100 --sigma 20 --withdraw 74.369 0.5 --right-limit 89.512 --standard-error mu 2
plan_truncated: truncens plan truncated --mu 25 --sigma 0.3 --lower 24.7 --upper 25.6 --standard-error sigma 0.02
plan_power: truncens power --power 0.8 --n 40 --rho 0.85
