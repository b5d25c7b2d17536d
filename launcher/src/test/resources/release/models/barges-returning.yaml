# Bargès, Loisel and Venel, section 4.2: the hard market softens again, after two years on average.
model: cycle
claims:
  law: mixed-erlang
  scale: 0.81585
  shapes: [75, 59, 58, 40, 39, 25, 24, 22, 16, 15, 14, 8, 4, 1]
  weights: [0.00063, 0.00021, 0.00012, 0.00199, 0.00024, 0.00078, 0.00122, 0.00122,
            0.00469, 0.00283, 0.00166, 0.03157, 0.14131, 0.81155]
frequency: 2
start: soft
trigger-rule: component
regimes:
  soft: {premium: 4.24138, triggers: [{above: 25, to: hard}]}
  hard: {premium: 13.0504, duration: {law: exponential, mean: 2}, next: soft}
