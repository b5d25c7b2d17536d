# Small claims come soon after the last one, and large ones after a long lull.
model: dependent
premium: 1.6
pairs:
  - {weight: 0.6, wait: {law: gamma, shape: 1.5, rate: 3}, claim: {law: exponential, rate: 2}}
  - {weight: 0.4, wait: {law: erlang, shape: 2, rate: 1}, claim: {law: erlang, shape: 3, rate: 1}}
