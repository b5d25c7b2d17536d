version: 1
model: renewal
claims: {law: mixed-erlang, weights: [0.9017051701637766, 0.09829482983622345], shapes: [1, 6], scale: 0.4989307196769055}
frequency: 9.189436387607119
loading: 0.1
