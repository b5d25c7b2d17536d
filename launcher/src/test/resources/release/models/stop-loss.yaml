# The example of Castañer, Claramunt and Lefèvre: a stop loss of 0.7 in excess of 0.8 on each period's total.
model: periods
losses:
  law: translated-gamma
  of: {law: compound, count: {law: poisson, mean: 1}, claims: {law: exponential, mean: 1}}
loading: 0.05
treaty: {type: stop-loss, retention: 0.8, limit: 0.7}
insurer: {capital: 0.1}
reinsurer: {capital: 0.25, loading: 0.1}
