# Against a real server, from the installation that SOLVENT_HOME names.
library(solvent)

examples <- file.path(Sys.getenv("SOLVENT_HOME"), "examples")
model <- list(claims = list(law = "exponential", rate = 1), frequency = 1, loading = 0.25)
exact <- function(capital, loading = 0.25) exp(-capital * loading / (1 + loading)) / (1 + loading)
address <- solvent_connect(home = Sys.getenv("SOLVENT_HOME"))

rows <- solvent("ruin", model, capital = c(0, 1 / 3, 1e5), horizon = Inf)$results
stopifnot(identical(rows$capital, c(0, 1 / 3, 1e5)), rows$horizon == Inf, abs(rows$probability - exact(rows$capital)) < 1e-10)

for (sweep in list(list(vary = list(loading = c(0.1, 0.5))), list(scenarios = data.frame(loading = c(0.1, 0.5))))) {
  rows <- do.call(solvent, c(list("ruin", model, capital = 5), sweep))$results
  stopifnot(nrow(rows) == 2, abs(rows$probability - exact(5, c(0.1, 0.5))) < 1e-10)
}

# A frame of claims is read like its file, and the fitted model can be sent back.
path <- file.path(examples, "simulated-claims.csv")
claims <- transform(read.csv(path), date = as.Date(date))
assessed <- lapply(list(claims, path), function(source) solvent("assess", source, loading = 0.1, horizon = 1, family = "gamma"))
stopifnot(assessed[[1]]$data$count == nrow(claims), isTRUE(all.equal(assessed[[1]]$recommendation, assessed[[2]]$recommendation)))
needed <- solvent("capital", assessed[[1]]$model, horizon = 1)$results$capital
stopifnot(abs(needed / assessed[[1]]$requiredCapital$capital[1] - 1) < 1e-5)

# Awkward names come back as they went.
heading <- "Sch\u00e4den \"netto\" \\ \U0001F525"
read <- solvent("claims", stats::setNames(data.frame(c(1, 2, 6)), heading))
stopifnot(read$data$column == heading, read$data$mean == 3)

named <- modifyList(model, list(claims = list(law = "empirical", rate = NULL, file = "own.csv")))
facts <- solvent("describe", named, files = list(own.csv = data.frame(amount = c(1, 2, 6))))$results
stopifnot(abs(facts$value[[grep("^mean", facts$quantity)[1]]] - 3) < 1e-12)

refusal <- tryCatch(solvent("claims", data.frame(a = c(1.5, 2.5, 7.5), b = c(2.2, 3.7, 3.1))), solvent_error = identity)
stopifnot(grepl("choose one with --column", conditionMessage(refusal)), identical(refusal$readings$value, c("a", "b")))

note <- tryCatch(solvent("claims", c(1.5, 2.5, 7.5), threshold = 2), solvent_note = conditionMessage)
stopifnot(is.character(note), grepl("threshold", note))

workbook <- solvent_write(tempfile(), "workbook", "ruin", file.path(examples, "renewal.yaml"), capital = 1)
stopifnot("xl/workbook.xml" %in% utils::unzip(workbook, list = TRUE)$Name)

solvent_connect(address)
stopifnot("transform" %in% solvent("solvers")$results$solver)
solvent_close()
solvent_connect(address)
stopifnot(grepl("does not answer", tryCatch(solvent("solvers"), solvent_error = conditionMessage)))
