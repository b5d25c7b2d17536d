# A company whose capital earns interest, moves with the markets, and is paid out above a barrier.
model: company
lines:
  property: {claims: {law: lognormal, meanlog: 0, sdlog: 1.5}, frequency: 400, premium: 1700, expenses: 20%}
interest: 3%
volatility: 40
dividends: {barrier: 900}
