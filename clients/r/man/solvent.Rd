\name{solvent}
\alias{solvent}
\alias{solvent_write}
\alias{solvent_connect}
\alias{solvent_close}
\title{Run a Solvent command}
\description{
  \code{solvent} runs any command of a Solvent server, and \code{solvent_write} keeps a file that one writes.
  The first call connects as \code{solvent_connect()} does. A server that it starts stops with \code{solvent_close}, or with R.
}
\usage{
solvent(.command, .subject = NULL, ..., files = list())
solvent_write(.path, .option, .command, .subject = NULL, ..., files = list())
solvent_connect(address = if (missing(home)) Sys.getenv("SOLVENT_URL") else "",
                home = Sys.getenv("SOLVENT_HOME"))
solvent_close()
}
\arguments{
  \item{.command}{The command's name, such as \code{"assess"} or \code{"at-ruin"}.}
  \item{.subject}{A model, as a named list or a path; or claims, as a data frame, a vector of amounts or a path.
    In a model, write a list of one entry as \code{list(x)} or \code{I(x)}.}
  \item{...}{The command's options, with underscores for hyphens.}
  \item{files}{The data frames or paths that a model names, by name.}
  \item{.path}{Where to keep the file.}
  \item{.option}{\code{"report"}, \code{"workbook"} or \code{"save"}.}
  \item{address}{The line that \code{solvent serve} prints. If it is empty, a server is started.}
  \item{home}{The installation to start. If it is empty, \code{solvent} is sought on the PATH.}
}
\value{
  \code{solvent} returns the command's JSON as a list, with each table as a data frame; the main one is \code{results}.
  Each note is also a warning of class \code{solvent_note}. A refusal is an error of class \code{solvent_error},
  with \code{status} and, for an ambiguous file, \code{readings}.
}
\examples{
\dontrun{
model <- list(claims = list(law = "exponential", rate = 1), frequency = 1, loading = 0.25)
solvent("ruin", model, capital = c(0, 10), horizon = c(5, Inf))$results
}
}
