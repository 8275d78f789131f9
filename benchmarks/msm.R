# Prints the seconds that each of several msm fits of the CAV data takes, and -2 log L.
suppressMessages(library(msm))
arguments <- commandArgs(trailingOnly = TRUE)
q <- rbind(c(0, .25, 0, .25), c(.166, 0, .166, .166), c(0, .25, 0, .25), 0)
onward <- rbind(c(0, .148, 0, .0171), c(0, 0, .202, .081), c(0, 0, 0, .126), 0)
errors <- rbind(c(0, .1, 0, 0), c(.1, 0, .1, 0), c(0, .1, 0, 0), 0)
# With its default scaling, msm overflows on the models with covariates.
scaled <- list(fnscale = 4000, maxit = 1000)
fits <- list(
  plain = function() msm(state ~ years, subject = PTNUM, data = cav, qmatrix = q, deathexact = 4),
  dage = function() msm(state ~ years, subject = PTNUM, data = cav, qmatrix = q, deathexact = 4,
                        covariates = ~dage, control = scaled),
  three = function() msm(state ~ years, subject = PTNUM, data = cav, qmatrix = q, deathexact = 4,
                         covariates = ~ dage + age + cumrej, control = scaled),
  errors = function() msm(state ~ years, subject = PTNUM, data = cav, qmatrix = onward,
                          deathexact = 4, ematrix = errors, obstrue = firstobs)
)
for (i in seq_len(as.integer(arguments[2]))) {
  seconds <- system.time(fit <- fits[[arguments[1]]]())[["elapsed"]]
  cat(seconds, format(fit$minus2loglik, digits = 10), "\n")
}
