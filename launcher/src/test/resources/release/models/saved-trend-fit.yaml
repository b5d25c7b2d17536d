version: 1
model: renewal
claims: {law: lognormal, meanlog: -1.9536026092578367, sdlog: 0.8300959696124667}
frequency: {intensity: polynomial, coefficients: [70.69889905611585, 5.784356921912904], until: 2}
loading: 0.1
