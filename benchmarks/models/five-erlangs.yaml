claims: {law: mixed-erlang, weights: [0.5, 0.3, 0.12, 0.06, 0.02], shapes: [1, 4, 10, 20, 40], scale: 1}
frequency: 1
loading: 0.2
