# Stanford and Stroiński, section 3: claims of mean 1 and squared coefficient of variation 9, with balanced means.
# For their other examples: --set 'claims={law: exponential, rate: 1}' or 'claims={law: erlang, shape: 2, rate: 2}'.
claims:
  law: hyperexponential
  weights: [0.9472135954999579, 0.05278640450004207]
  rates: [1.8944271909999157, 0.10557280900008414]
frequency: 1
loading: 0.2
