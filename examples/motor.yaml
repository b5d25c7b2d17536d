# A motor book of real size: 100,000 heavy-tailed claims a year, of about 4,900 each.
claims: {law: lognormal, meanlog: 6.5, sdlog: 2}
frequency: 100000
loading: 0.1
