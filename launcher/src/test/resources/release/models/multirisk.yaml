# Three lines of business that are hit by the same events.
model: multirisk
risks:
  fire: {capital: 3, premium: 1.5}
  motor: {capital: 2, premium: 1}
  storm: {capital: 4, premium: 1.5, left: 2}
losses:
  law: joint-table
  points: [[0, 0, 0], [1, 0, 2], [0, 3, 1], [2, 2, 2], [5, 0, 0], [0, 1, 6]]
  weights: [0.4, 0.2, 0.15, 0.1, 0.1, 0.05]
