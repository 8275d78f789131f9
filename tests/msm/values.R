# Writes values.json, the answers of R that nbs/guides/coming_from_r.ipynb sets beside ours.
# Run it from the project's root: Rscript tests/msm/values.R
# It needs msm, survival and jsonlite, and takes about three minutes.
library(msm)
library(survival)

rows <- function(x) unname(matrix(x, nrow(x)))
# Without the scale, optim overflows on CAV; the tolerance makes the fourth digit trustworthy.
fit <- function(..., data = cav, qmatrix = adjacent) {
  call <- substitute(msm(state ~ years, subject = PTNUM, data = data, qmatrix = qmatrix,
                         deathexact = 4, control = list(fnscale = 4000, reltol = 1e-13, maxit = 5000), ...))
  eval(call, parent.frame())
}
adjacent <- rbind(c(0, .13, 0, .04), c(.22, 0, .34, .04), c(0, .13, 0, .3), 0)
out <- list(
  versions = sapply(c("base", "msm", "survival"), function(x) format(packageVersion(x)), simplify = FALSE),
  exports = ls("package:msm"),
  arguments = setdiff(names(formals(msm)), "...")
)

# Constant rates, and everything that follows from them.
plain <- fit()
q <- qmatrix.msm(plain)
out$plain <- list(
  statetable = rows(statetable.msm(state, PTNUM, cav)),
  transient = unname(transient.msm(plain)), absorbing = unname(absorbing.msm(plain)),
  loglik = as.numeric(logLik(plain)), aic = AIC(plain),
  q = rows(q$estimates), q_se = rows(q$SE), q_lower = rows(q$L), q_upper = rows(q$U),
  pmatrix = rows(pmatrix.msm(plain, t = 5)),
  matrix_exp = rows(MatrixExp(q$estimates, t = 2)),
  sojourn = rows(as.matrix(sojourn.msm(plain)[c("estimates", "L", "U")])),
  pnext = rows(pnext.msm(plain, ci = "none")$estimates),
  totlos = unname(totlos.msm(plain)[1:3]),
  totlos_discounted_10 = unname(totlos.msm(plain, tot = 10, discount = .035)[1:3]),
  totlos_discounted = unname(totlos.msm(plain, discount = .035)[1:3]),
  totlos_discounted_500 = unname(totlos.msm(plain, tot = 500, discount = .035)[1:3]),
  totlos_from_5 = unname(totlos.msm(plain, fromt = 5, tot = 10)[1:3]),
  envisits = unname(envisits.msm(plain, tot = 10)[1:3]),
  ppass = rows(ppass.msm(plain, tot = 10)),
  efpt = unname(efpt.msm(plain, tostate = 4)[1:3]),
  qratio = unname(qratio.msm(plain, c(2, 3), c(2, 1))[1:2]),
  deltamethod = deltamethod(~ exp(x1) + exp(x2), plain$estimates, plain$covmat)
)
shares <- prevalence.msm(plain, times = c(0, 5, 10, 15))
out$prevalence <- list(
  observed = rows(shares$`Observed percentages`) / 100,
  expected = rows(shares$`Expected percentages`) / 100
)
last <- cav[!duplicated(cav$PTNUM, fromLast = TRUE), ]
out$prevalence$kaplan_meier <- 1 - summary(survfit(Surv(years, state == 4) ~ 1, last), times = c(0, 5, 10, 15))$surv

# One effect of the donor's age on all rates.
donor <- fit(covariates = ~dage, constraint = list(dage = rep(1, 7)))
out$donor <- list(
  loglik = as.numeric(logLik(donor)),
  hazard = unname(hazard.msm(donor)$dage[1, ]),
  lrtest = unname(lrtest.msm(plain, donor)[1, c(1, 3)]),
  mean = unname(attr(model.matrix(donor), "means")[1]),
  default_q = rows(qmatrix.msm(donor, ci = "none"))
)

# Rates that change at year 5.
cut <- fit(pci = 5)
both <- fit(data = transform(cav, late = as.numeric(years >= 5)), covariates = ~late,
            covinits = list(late = rep(log(2), 7)), center = FALSE, fixedpars = TRUE)
out$cut <- list(
  loglik = as.numeric(logLik(cut)), pmatrix = rows(pmatrix.msm(cut, t = 10, t1 = 0)),
  piecewise = rows(pmatrix.piecewise.msm(both, 0, 10, times = 5, covariates = list(list(late = 0), list(late = 1))))
)

# Constraints, and other kinds of record.
visit <- ave(cav$years, cav$PTNUM, FUN = seq_along)
vague <- transform(cav, state = ifelse(visit %% 3 == 0 & state <= 2, 99, state))
step <- c(0, abs(diff(cav$state)))
timed <- transform(cav, kind = ifelse(state == 4, 3, ifelse(visit %% 2 == 0 & step <= 1, 2, 1)))
held <- adjacent
held[2, 1] <- .166
out$options <- lapply(list(
  qconstraint = fit(qconstraint = c(1, 2, 3, 1, 2, 3, 4)),
  fixedpars = fit(qmatrix = held, fixedpars = 3),
  censor = fit(data = vague, censor = 99, censor.states = 1:2),
  obstype = suppressWarnings(fit(data = timed, obstype = kind))
), function(x) as.numeric(logLik(x)))

# Misclassification.
progressive <- rbind(c(0, .09, 0, .04), c(0, 0, .26, .03), c(0, 0, 0, .3), 0)
errors <- rbind(c(0, .03, 0, 0), c(.17, 0, .06, 0), c(0, .12, 0, 0), 0)
hidden <- fit(qmatrix = progressive, ematrix = errors, obstrue = firstobs)
path <- viterbi.msm(hidden)
e <- ematrix.msm(hidden)
logits <- hidden$paramdata$params
free <- which(names(logits) == "p")[2:3]  # the two errors of state 2, against a right reading
out$hidden <- list(
  loglik = as.numeric(logLik(hidden)), e = rows(e$estimates), e_se = rows(e$SE),
  e_se_delta = deltamethod(list(~ exp(x1) / (1 + exp(x1) + exp(x2)), ~ exp(x2) / (1 + exp(x1) + exp(x2))),
                           logits[free], hidden$covmat[free, free]),
  viterbi = paste(path$fitted, collapse = ""),
  death = rows(path$pstate[path$subject == 100103, ])
)

# Two phases in state 1, at given rates.
phased <- suppressWarnings(msm(state ~ months, subject = ptnum, data = psor, phase.states = 1, fixedpars = TRUE,
  qmatrix = rbind(c(0, .1, 0, 0), c(0, 0, .16, 0), c(0, 0, 0, .26), 0),
  phase.inits = list(list(trans = .42, exit = matrix(c(.17, .05), 1)))))
out$phases <- list(loglik = as.numeric(logLik(phased)), means = as.numeric(phasemeans.msm(phased)))

# Distributions.
t <- c(.5, 2, 6)
p <- c(.1, .5, .9)
out$distributions <- list(
  d2phase = d2phase(t, .4, .2, .05), p2phase = p2phase(t, .4, .2, .05),
  q2phase = q2phase(p, .4, .2, .05), h2phase = h2phase(t, .4, .2, .05),
  dpexp = dpexp(t, c(.1, .3), c(0, 1)), ppexp = ppexp(t, c(.1, .3), c(0, 1)), qpexp = qpexp(p, c(.1, .3), c(0, 1))
)

# Layouts and lifetimes.
history <- data.frame(id = c(1, 1, 1, 2, 2, 3, 3, 3), time = c(0, 2, 5, 0, 4, 0, 1, 6), state = c(1, 2, 3, 1, 1, 1, 2, 2))
long <- msm2Surv(history, "id", "time", "state", Q = rbind(c(0, 1, 1), c(0, 0, 1), 0))
out$layouts <- list(history = history, msm2Surv = as.data.frame(unclass(long))[c("id", "from", "to", "Tstart", "Tstop", "status")])
out$survreg <- survreg(Surv(years, state == 4) ~ 1, last, dist = "weibull")$loglik[1]

# Coefficients, a fit with other values put in, and errors written as a hidden Markov model.
out$coef <- unname(coef(plain)$logbaseline[cbind(c(1, 1, 2, 2, 2, 3, 3), c(2, 4, 1, 3, 4, 2, 4))])
out$updatepars <- rows(pmatrix.msm(updatepars.msm(plain, plain$estimates + log(2)), t = 5))
outcomes <- list(hmmCat(c(.97, .03, 0, 0)), hmmCat(c(.17, .77, .06, 0)), hmmCat(c(0, .12, .88, 0)), hmmIdent(4))
out$hmmCat <- as.numeric(logLik(fit(qmatrix = progressive, hmodel = outcomes, obstrue = ifelse(firstobs == 1, 1, NA), fixedpars = TRUE)))
set.seed(0)  # pearson.msm imputes the visits that would have followed the deaths
pearson <- pearson.msm(plain)$test
out$pearson <- list(statistic = pearson$stat, p_upper = pearson$p.upper)

# The random functions: the mean of many draws, and its standard error.
set.seed(0)
drawn <- function(x) c(mean(x), sd(x) / sqrt(length(x)))
generator <- adjacent - diag(rowSums(adjacent))
seen <- simmulti.msm(data.frame(subject = rep(1:4000, each = 2), time = c(0, 5)), generator)
out$random <- list(
  sim = drawn(replicate(4000, max(sim.msm(generator, 1000)$times))),
  simmulti = drawn(seen$state[seen$time == 5] == 2),
  r2phase = drawn(r2phase(4000, rep(.4, 4000), .2, .05)),  # with single rates, 1.7 repeats one draw
  rpexp = drawn(rpexp(4000, c(.1, .3), c(0, 1)))
)

jsonlite::write_json(out, "tests/msm/values.json", digits = I(8), auto_unbox = TRUE, pretty = TRUE, dataframe = "columns")
