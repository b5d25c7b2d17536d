# The question of the case `capitals-1000`, put to R's actuar. Prints CPU seconds, then the 1,000 probabilities.
# Two arguments replace its loading and its largest capital.
given <- as.numeric(commandArgs(trailingOnly = TRUE))
loading <- if (length(given) == 2) given[1] else 0.2
top <- if (length(given) == 2) given[2] else 200
suppressMessages(library(actuar))
shapes <- c(1, 4, 10, 20, 40)
weights <- c(.5, .3, .12, .06, .02)
phases <- sum(shapes)
ends <- cumsum(shapes)
rates <- diag(-1, phases)
for (phase in setdiff(seq_len(phases), ends)) rates[phase, phase + 1] <- 1
start <- numeric(phases)
start[ends - shapes + 1] <- weights
time <- system.time({
  psi <- ruin(claims = "phase-type", par.claims = list(prob = start, rates = rates),
              wait = "exponential", par.wait = list(rate = 1), premium.rate = (1 + loading) * sum(weights * shapes))
  values <- psi(seq(0, top, length.out = 1000))
})
writeLines(format(c(time[["user.self"]] + time[["sys.self"]], values), digits = 17))
