# Two lines under a property tower and a quota share. Amounts are in millions, and time is in years.
#   solvent loss examples/company.yaml
#   solvent capital examples/company.yaml --check year-end
#   solvent optimize examples/company.yaml --report programme.html
model: company
lines:
  fire: {claims: {law: pareto, shape: 2.2, scale: 4}, frequency: 200, premium: 950, expenses: 20%}
  motor: {claims: {law: lognormal, meanlog: -3, sdlog: 1}, frequency: 5000, frequency-cv: 0.1, premium: 540, expenses: 18%}
reinsurance:
  - name: property
    type: excess-of-loss
    lines: [fire]
    layers:
      - {name: first, retention: 20, limit: 30, reinstatements: [100%, 100%], loading: 0.1}
      - {name: second, retention: 50, limit: 250, reinstatements: [100%], loading: 0.3}
  - {name: quota, type: quota-share, lines: [motor], retained: 70%, commission: 22%}
