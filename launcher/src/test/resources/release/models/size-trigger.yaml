# Heavy-tailed claims, and a market that hardens when one is truly above 25.
model: cycle
claims: {law: gpd, shape: 0.4, scale: 1}
frequency: 2
regimes:
  soft: {premium: 4.24138, triggers: [{above: 25, to: hard}]}
  hard: {premium: 13.0504, duration: {law: exponential, mean: 2}, next: soft}
