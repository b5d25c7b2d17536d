model: company
lines:
  line0: {claims: {law: lognormal, meanlog: -1.0, sdlog: 1.2}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line1: {claims: {law: pareto, shape: 2.3, scale: 2}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line2: {claims: {law: lognormal, meanlog: -0.8, sdlog: 1.3}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line3: {claims: {law: pareto, shape: 2.5, scale: 2}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line4: {claims: {law: lognormal, meanlog: -0.6, sdlog: 1.4}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line5: {claims: {law: pareto, shape: 2.7, scale: 2}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line6: {claims: {law: lognormal, meanlog: -0.4, sdlog: 1.5}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line7: {claims: {law: pareto, shape: 2.9, scale: 2}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line8: {claims: {law: lognormal, meanlog: -0.2, sdlog: 1.6}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
  line9: {claims: {law: pareto, shape: 3.1, scale: 2}, frequency: 100000, frequency-cv: 0.1, loading: 0.1}
shared-frequency-cv: 0.05
reinsurance:
  - name: tower
    type: excess-of-loss
    layers:
      - {name: first, retention: 300, limit: 300, reinstatements: [100%, 100%], loading: 0.3}
      - {name: second, retention: 600, limit: 900, reinstatements: [100%, 100%], loading: 0.5}
      - {name: third, retention: 1500, limit: 1500, reinstatements: [100%], loading: 1}
