# Prints the seconds that each of several msm fits of the CAV data takes, and -2 log L.
suppressMessages(library(msm))
arguments <- commandArgs(trailingOnly = TRUE)
q <- rbind(c(0, .25, 0, .25), c(.166, 0, .166, .166), c(0, .25, 0, .25), 0)
fits <- list(
  plain = function() msm(state ~ years, subject = PTNUM, data = cav, qmatrix = q, deathexact = 4),
  # With its default scaling, msm overflows on this model.
  dage = function() msm(state ~ years, subject = PTNUM, data = cav, qmatrix = q, deathexact = 4,
                        covariates = ~dage, control = list(fnscale = 4000, maxit = 1000))
)
for (i in seq_len(as.integer(arguments[2]))) {
  seconds <- system.time(fit <- fits[[arguments[1]]]())[["elapsed"]]
  cat(seconds, format(fit$minus2loglik, digits = 10), "\n")
}
