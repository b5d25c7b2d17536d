# The dots keep R from taking an option, such as `c`, for the start of one of these names.
solvent <- function(.command, .subject = NULL, ..., files = list()) {
  answer <- from_json(post(.command, form(.subject, list(...), files)))
  answer$notes <- as.character(answer$notes)
  for (note in answer$notes) warning(warningCondition(note, class = "solvent_note"))
  lapply(answer, function(field) {
    if (!is.list(field)) field
    else if (!is.null(names(field))) lapply(field, with_infinity)
    else if (all(vapply(field, is.list, TRUE))) as_frame(field)
    else unlist(field)
  })
}

solvent_write <- function(.path, .option, .command, .subject = NULL, ..., files = list()) {
  options <- c(list(...), stats::setNames(list(TRUE), .option))
  writeBin(post(.command, form(.subject, options, files)), .path)
  invisible(.path)
}

form <- function(subject, options, files) {
  if (sum(nzchar(names(options))) < length(options)) refuse("an option has no name; write it like capital = 10")
  names(options) <- gsub("[._]", "-", names(options))
  tables <- vapply(options, is.data.frame, TRUE)
  c(subject_parts(subject),
    Map(upload, names(options)[tables], options[tables]),
    Map(function(name, content) upload("file", content, name), names(files), files),
    list(field("options", lapply(options[!tables], settings)))) |> unname()
}

subject_parts <- function(subject) {
  if (is.null(subject)) return(list())
  if (is.list(subject) && !is.data.frame(subject)) return(list(field("model", subject)))
  is_model <- is.character(subject) && grepl("\\.(ya?ml|json)$", subject)
  list(upload(if (is_model) "model" else "claims", subject))
}

# A named list, for `set`, `vary` or `where`, becomes KEY=VALUE texts.
settings <- function(value) {
  if (!is.list(value) || is.null(names(value))) return(value)
  paste0(names(value), "=", vapply(value, function(entry) paste(as_text(entry), collapse = ","), ""))
}

field <- function(name, value) {
  charToRaw(sprintf("Content-Disposition: form-data; name=\"%s\"\r\n\r\n%s", name, if (length(value)) to_json(value) else "{}"))
}

upload <- function(field, content, name = if (is.character(content)) basename(content) else paste0(field, ".csv")) {
  bytes <- if (is.character(content)) readBin(content, "raw", file.size(content)) else csv(content)
  encoded <- utils::URLencode(enc2utf8(name), reserved = TRUE, repeated = TRUE)
  c(charToRaw(sprintf("Content-Disposition: form-data; name=\"%s\"; filename*=UTF-8''%s\r\n\r\n", field, encoded)), bytes)
}

# write.csv keeps only 15 digits, and follows the locale's encoding.
csv <- function(content) {
  frame <- if (is.data.frame(content)) content else data.frame(amount = content)
  quoted <- function(texts) sprintf("\"%s\"", gsub("\"", "\"\"", enc2utf8(texts), fixed = TRUE))
  cells <- lapply(unname(as.list(frame)), function(column) {
    ifelse(is.na(column), "", if (is.numeric(column)) as_text(column) else quoted(as_text(column)))
  })
  charToRaw(paste0(c(paste(quoted(names(frame)), collapse = ","), do.call(paste, c(cells, sep = ","))), "\n", collapse = ""))
}
