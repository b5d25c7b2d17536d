# The reinsurer pays 10 in excess of 3 on each claim. The insurer keeps the premium that the reinsurer is not paid.
model: treaty
claims: {law: pareto, shape: 2.5, scale: 1.5}
frequency: 5
loading: 0.25
treaty: {type: excess-of-loss, retention: 3, limit: 10}
insurer: {capital: 8}
reinsurer: {capital: 9, loading: 0.5}
