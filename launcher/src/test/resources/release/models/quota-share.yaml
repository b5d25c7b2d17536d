# An insurer keeps 60% of every claim. Per unit of share the reinsurer's line is that of equation 22 in Burnecki,
# Palmowski, Teuerle and Wilkowska: Erlang(2, 1) claims, one a year, and a premium of 4.
model: treaty
claims: {law: erlang, shape: 2, rate: 1}
frequency: 1
treaty: {type: quota-share, retained: 0.6}
insurer: {capital: 1.2, premium: 3}
reinsurer: {capital: 2, premium: 1.6}
