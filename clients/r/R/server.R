session <- new.env()

START_SECONDS <- 180
# The server has a time limit of its own, of at most a day.
ANSWER_SECONDS <- 86400
CHUNK_BYTES <- 2^20

refuse <- function(message, status = NA, readings = list()) {
  stop(errorCondition(message, status = status, readings = as_frame(readings), class = "solvent_error"))
}

solvent_connect <- function(address = if (missing(home)) Sys.getenv("SOLVENT_URL") else "", home = Sys.getenv("SOLVENT_HOME")) {
  force(address)
  if (!identical(address, session$address)) solvent_close()
  if (!nzchar(address)) address <- start_server(home)
  parts <- regmatches(address, regexec("^http://([^:/]+):([0-9]+)/#token=(\\w+)$", address))[[1]]
  if (length(parts) == 0) refuse("this is no address of a server; give the whole line that `solvent serve` prints")
  list2env(list(address = address, host = parts[2], port = parts[3], token = parts[4]), session)
  invisible(address)
}

solvent_close <- function() {
  if (!is.null(session$input)) close(session$input)
  rm(list = ls(session), envir = session)
  invisible()
}

# The server stops when its input ends, and so with R.
start_server <- function(home) {
  name <- if (.Platform$OS.type == "windows") "solvent.cmd" else "solvent"
  program <- if (nzchar(home)) file.path(path.expand(home), "bin", name) else Sys.which(name)
  if (!file.exists(program)) refuse("Solvent was not found; give its folder as home= or in SOLVENT_HOME")
  printed <- tempfile()
  on.exit(unlink(printed))
  file.create(printed)
  # Ctrl-C in R cancels a request, and must not stop the server.
  shield <- if (.Platform$OS.type == "unix") "trap '' INT;"
  session$input <- pipe(paste(shield, shQuote(program), "serve --attached >", shQuote(printed), "2>&1"), "w")
  deadline <- Sys.time() + START_SECONDS
  repeat {
    lines <- readLines(printed, warn = FALSE)
    address <- grep("^http://.*#token=", lines, value = TRUE)
    if (length(address) > 0) return(address[1])
    if (any(grepl("^(solvent|Error):", lines)) || Sys.time() > deadline) {
      solvent_close()
      refuse(paste("the server did not start:", paste(lines, collapse = "\n")))
    }
    Sys.sleep(0.1)
  }
}

post <- function(command, parts) {
  if (is.null(session$address)) solvent_connect()
  # tempfile's name is random, and leaves the user's seed alone.
  boundary <- basename(tempfile("solvent-boundary-"))
  body <- c(unlist(lapply(parts, function(part) c(charToRaw(sprintf("--%s\r\n", boundary)), part, charToRaw("\r\n")))),
            charToRaw(sprintf("--%s--\r\n", boundary)))
  head <- c(sprintf("POST /api/v1/%s HTTP/1.1", utils::URLencode(command, reserved = TRUE)),
            sprintf("Host: %s:%s", session$host, session$port),
            paste("Authorization: Bearer", session$token),
            paste0("Content-Type: multipart/form-data; boundary=", boundary),
            sprintf("Content-Length: %.0f", length(body)),
            "Connection: close", "", "")
  reply <- exchange(c(charToRaw(paste(head, collapse = "\r\n")), body))
  blank <- grepRaw("\r\n\r\n", reply, fixed = TRUE)
  if (length(blank) == 0) refuse("the server does not answer; call solvent_connect() again")
  status <- as.integer(strsplit(rawToChar(reply[seq_len(blank)]), " ")[[1]][2])
  content <- reply[-seq_len(blank + 3)]
  if (status == 200) return(content)
  refusal <- from_json(content)
  refuse(refusal$error, status, refusal$readings)
}

exchange <- function(request) {
  socket <- tryCatch(
    suppressWarnings(socketConnection(session$host, as.integer(session$port), blocking = TRUE, open = "r+b", timeout = ANSWER_SECONDS)),
    error = function(failure) NULL)
  if (is.null(socket)) return(raw())
  on.exit(close(socket))
  # The server may refuse a request before all of it is sent.
  try(writeBin(request, socket), silent = TRUE)
  chunks <- list(raw())
  while (length(chunk <- readBin(socket, "raw", CHUNK_BYTES)) > 0) chunks[[length(chunks) + 1]] <- chunk
  unlist(chunks)
}
