# The main model of Bargès, Loisel and Venel (sections 4.1 and 6.3): a claim above 25 hardens the market for good.
# The law is their Table 2, whose third shape is 58, as its mean shows.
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
  hard: {premium: 13.0504}
