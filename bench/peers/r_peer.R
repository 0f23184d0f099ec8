# R and quantreg as peers: r_peer.R FOLDER PROBLEM. See ../exchange.ts.
arguments <- commandArgs(trailingOnly = TRUE)
folder <- arguments[1]

input <- function(name) {
  path <- file.path(folder, paste0(name, ".f64"))
  readBin(path, "double", file.size(path) / 8)
}

report <- function(label, method, answer = identity) {
  times <- c()
  end <- Sys.time() + 0.3
  while (length(times) < 2 || Sys.time() < end) {
    start <- Sys.time()
    result <- method()
    times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
  }
  writeBin(as.double(answer(result)), file.path(folder, paste0(label, ".answer")))
  cat(label, min(times), "\n")
}

problems <- list(
  gamma = function() {
    x <- input("x")
    shape <- input("shape")
    scale <- input("scale")
    report("R", function() dgamma(x, shape, scale = scale))
  },
  quantile = function() {
    p <- input("p")
    report("R", function() qnorm(p))
  },
  l1 = function() {
    targets <- input("targets")
    rows <- matrix(input("rows"), nrow = length(targets), byrow = TRUE)
    equations <- seq_len(input("equations"))
    a <- rows[equations, ]
    b <- targets[equations]
    norm <- function(fit) sum(abs(b - a %*% fit$coefficients))
    if (length(b) == length(targets)) {
      report("quantreg-fnb", function() quantreg::rq.fit.fnb(a, b), norm)
      report("quantreg-br", function() quantreg::rq.fit.br(a, b), norm)
    } else {
      constraints <- rows[-equations, ]
      bounds <- targets[-equations]
      report("quantreg-fnc", function() quantreg::rq.fit.fnc(a, b, constraints, bounds), norm)
    }
  }
)
problems[[arguments[2]]]()
