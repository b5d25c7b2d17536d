# Fires that hit three covers at once, from a file with a row for each. The claims are simulated.
#   solvent optimize examples/covers.yaml --report programme.html
model: company
lines:
  building: {loading: 0.4, expenses: 20%}
  contents: {loading: 0.4, expenses: 20%}
  profits: {loading: 0.5, expenses: 20%}
events:
  claims: {law: joint-table, file: simulated-covers.csv, columns: [Building, Contents, Profits]}
  lines: [building, contents, profits]
reinsurance:
  - name: fire
    type: excess-of-loss
    layers:
      - {name: first, retention: 10, limit: 20, reinstatements: [100%, 100%], loading: 0.1}
      - {name: second, retention: 30, limit: 50, reinstatements: [100%], loading: 0.15}
  - {name: quota, type: quota-share, retained: 75%, commission: 22%}
