# Writes the small files that nbs/tests/reading.ipynb reads. Run it in this folder; it needs haven.
library(haven)
visits <- data.frame(
  id = c(1L, 1L, 1L, 2L, 2L, 2L),
  seen = as.Date("2020-01-01") + c(0, 30, 100, 10, 20, 70),
  grade = factor(c("well", "ill", "dead", "well", NA, "ill"), c("well", "ill", "dead")),
  age = c(61L, 61L, 61L, NA, NA, NA),
  town = c("Liège", "Liège", "Liège", NA, NA, NA)
)
visits$noon <- as.POSIXct(paste(visits$seen, "12:00"), tz = "Europe/Paris")
visits$elapsed <- visits$seen - as.Date("2020-01-01")
saveRDS(visits, "visits.rds")

first <- visits[visits$id == 1, ]
notes <- "not a table"
save(visits, first, notes, file = "workspace.RData", compress = "xz")

grades <- c(well = 1, ill = 2, dead = 3)
coded <- tibble::as_tibble(visits[c("id", "seen", "age")])
coded$grade <- labelled_spss(c(1, 2, 3, 1, 9, 2), c(grades, away = 9), na_values = 9)
saveRDS(coded, "labelled.rds")
write_sav(coded, "visits.sav")
coded$grade <- labelled(c(1, 2, 3, 1, tagged_na("a"), 2), c(grades, away = tagged_na("a")))
write_dta(coded, "visits.dta")
coded$grade <- as.character(visits$grade)
write_xpt(coded, "visits.xpt")
suppressWarnings(write_sas(coded, "visits.sas7bdat"))
