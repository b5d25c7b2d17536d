# One company: mostly small claims with a few large ones, ten a year, and a premium 20% above their cost.
model: renewal
claims:
  law: mixed-erlang
  weights: [0.8, 0.17, 0.03]
  shapes: [1, 4, 12]
  scale: 0.5
frequency: 10
loading: 0.2
