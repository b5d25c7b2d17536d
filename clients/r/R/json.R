# JSON, in base R, so that the package installs from its folder with nothing to fetch.

to_json <- function(value) {
  if (is.null(value)) return("null")
  if (is.matrix(value)) value <- lapply(seq_len(nrow(value)), function(row) I(value[row, ]))
  if (is.list(value)) {
    entries <- vapply(value, to_json, "")
    if (is.null(names(value))) return(enclosed("[", entries, "]"))
    return(enclosed("{", sprintf("%s:%s", json_text(names(value)), entries), "}"))
  }
  entries <- if (is.logical(value)) tolower(value) else json_text(as_text(value))
  if (length(value) == 1 && !inherits(value, "AsIs")) entries else enclosed("[", entries, "]")
}

enclosed <- function(opening, entries, closing) paste0(opening, paste(entries, collapse = ","), closing)

# The server reads a number from text too. Seventeen digits lose nothing, but would show 0.1 as 0.10000000000000001.
as_text <- function(values) {
  if (!is.numeric(values)) return(as.character(values))
  short <- sprintf("%.15g", as.double(values))
  exact <- !is.finite(values) | suppressWarnings(as.double(short)) == values
  ifelse(is.na(values), NA, tolower(ifelse(exact, short, sprintf("%.17g", as.double(values)))))
}

json_text <- function(texts) {
  texts <- gsub("([\"\\\\])", "\\\\\\1", enc2utf8(texts))
  for (code in 1:31) texts <- gsub(intToUtf8(code), sprintf("\\u%04x", code), texts, fixed = TRUE)
  sprintf("\"%s\"", texts)
}

from_json <- function(bytes) {
  text <- rawToChar(bytes)
  # Matching by bytes takes linear time; by characters it is quadratic.
  Encoding(text) <- "bytes"
  tokens <- regmatches(text, gregexpr('"(?:[^"\\\\]++|\\\\.)*+"|[][{}]|[-+.\\w]+', text, perl = TRUE, useBytes = TRUE))[[1]]
  Encoding(tokens) <- "UTF-8"
  at <- 0
  take <- function() tokens[at <<- at + 1]
  entries <- function(closing) {
    values <- list()
    keys <- character()
    while (tokens[at + 1] != closing) {
      if (closing == "}") keys[length(keys) + 1] <- unquoted(take())
      values[length(values) + 1] <- list(value())
    }
    take()
    if (closing == "}") stats::setNames(values, keys) else values
  }
  value <- function() {
    token <- take()
    switch(token, "{" = entries("}"), "[" = entries("]"), true = TRUE, false = FALSE, null = NA,
           if (startsWith(token, "\"")) unquoted(token) else as.double(token))
  }
  value()
}

unquoted <- function(token) {
  text <- substr(token, 2, nchar(token) - 1)
  if (!grepl("\\", text, fixed = TRUE)) return(text)
  escapes <- gregexpr("(\\\\u[0-9a-fA-F]{4})+|\\\\.", text, perl = TRUE)
  regmatches(text, escapes) <- list(vapply(regmatches(text, escapes)[[1]], function(escape) {
    letter <- substr(escape, 2, 2)
    switch(letter, b = "\b", f = "\f", n = "\n", r = "\r", t = "\t",
           u = intToUtf8(strtoi(strsplit(escape, "\\u", fixed = TRUE)[[1]][-1], 16), allow_surrogate_pairs = TRUE),
           letter)
  }, ""))
  text
}

# Rows may differ in their fields. A column that mixes numbers and texts stays a list.
as_frame <- function(rows) {
  columns <- unique(unlist(lapply(rows, names)))
  list2DF(lapply(stats::setNames(nm = columns), function(column) {
    cells <- lapply(rows, function(row) if (is.null(row[[column]])) NA else with_infinity(row[[column]]))
    kinds <- unique(vapply(cells[!is.na(cells)], typeof, ""))
    if (length(kinds) > 1 || "list" %in% kinds) I(cells) else unlist(cells)
  }))
}

with_infinity <- function(cell) if (identical(cell, "inf")) Inf else if (identical(cell, "-inf")) -Inf else cell
