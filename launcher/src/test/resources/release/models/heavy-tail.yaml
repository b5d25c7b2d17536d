# Generalised Pareto claims, whose third moment is infinite.
claims: {law: gpd, shape: 0.4, scale: 1}
frequency: 2
premium: 4.4
