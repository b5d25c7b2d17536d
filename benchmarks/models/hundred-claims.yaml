model: company
lines:
  fire: {claims: {law: lognormal, meanlog: 0, sdlog: 2}, frequency: 100, premium: 900}
