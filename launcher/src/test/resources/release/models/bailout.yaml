# A parent makes good each of its subsidiary's shortfalls, at 1.2 times the amount plus a random fixed cost.
model: bailout
parent: {premium: 0.4}
subsidiary:
  capital: 2
  claims: {law: erlang, shape: 2, rate: 2}
  waits: {law: erlang, shape: 2, rate: 2}
  premium: 1.1
costs: {proportional: 1.2, fixed: {law: exponential, mean: 0.5}}
