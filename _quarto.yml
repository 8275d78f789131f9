# The site's configuration, for Quarto and for smalldocs alike. nbs/_quarto.yml links here.
# nbdev.yml is not read: it holds the addresses of a site and a repository, and there are none yet.
project:
  type: website
  output-dir: _docs
  render: ["*.ipynb", "*.qmd", "!checks/"]

format:
  html:
    theme: default
    css: styles.css
    toc: true
    lang: en-GB

website:
  title: iph_nb
  favicon: favicon.svg
  page-navigation: true
  navbar:
    background: light
    search: true
    left:
      - text: Lessons
        href: 01_clocks.ipynb
      - text: Your own data
        href: guides/your_own_data.ipynb
      - text: Teaching
        href: guides/teaching.ipynb
      - text: Reference
        href: reference.qmd
  # Every notebook in nbs/ must be listed once, or `make docs` stops.
  sidebar:
    style: docked
    collapse-level: 2
    contents:
      - text: Start here
        href: index.ipynb
      - section: "Lessons I: the model"
        contents:
          - 01_clocks.ipynb
          - 02_jump_process.ipynb
          - 03_distribution.ipynb
      - section: "Lessons II: hidden paths"
        contents:
          - 04_panel.ipynb
          - 05_simulation.ipynb
          - 06_bridges.ipynb
      - section: "Lessons III: estimation"
        contents:
          - 07_complete_paths.ipynb
          - 08_gradient_ascent.ipynb
          - 09_likelihood.ipynb
          - 10_sem_ga.ipynb
          - 11_sem.ipynb
          - 12_mle.ipynb
      - section: "Lessons IV: using a fit"
        contents:
          - 16_covariates.ipynb
          - 17_prediction.ipynb
          - 18_model_checks.ipynb
      - section: Studies
        contents:
          - 13_gompertz_study.ipynb
          - evidence/gompertz_replicates.ipynb
          - 14_weibull_study.ipynb
          - evidence/weibull_replicates.ipynb
          - 15_cav_study.ipynb
          - 22_cav_analysis.ipynb
          - evidence/performance.ipynb
      - section: Guides
        contents:
          - guides/your_own_data.ipynb
          - internals/data/datasets.ipynb
          - internals/cli.ipynb
          - guides/plots.ipynb
          - internals/widgets/controls.ipynb
          - guides/teaching.ipynb
          - reference.qmd
      - section: Machinery, for the curious
        contents:
          - section: The model
            contents:
              - internals/core.ipynb
              - internals/model/clock_base.ipynb
              - internals/model/clock_families.ipynb
              - internals/model/integrals.ipynb
              - internals/model/validation.ipynb
              - internals/model/examples.ipynb
          - section: Reading data
            contents:
              - internals/data/labels.ipynb
              - internals/data/times.ipynb
              - internals/data/cleaning.ipynb
              - internals/data/delimited.ipynb
              - internals/data/reading.ipynb
              - internals/data/layouts.ipynb
          - section: Paths and bridges
            contents:
              - internals/sampling/paths.ipynb
              - internals/data/intervals.ipynb
              - internals/sampling/samplers.ipynb
          - section: Inside the fitters
            contents:
              - internals/likelihood/series.ipynb
              - internals/likelihood/starts.ipynb
              - internals/likelihood/covariates.ipynb
              - internals/likelihood/coordinates.ipynb
              - internals/likelihood/objective.ipynb
              - internals/fitting/optimiser.ipynb
              - internals/fitting/uncertainty.ipynb
              - internals/fitting/multistart.ipynb
              - internals/fitting/results.ipynb
              - internals/fitting/complete_paths.ipynb
          - section: After the fit
            contents:
              - internals/prediction/limits.ipynb
              - internals/prediction/conditions.ipynb
              - internals/prediction/history.ipynb
              - internals/resampling/parallel.ipynb
              - internals/resampling/studies.ipynb
              - internals/resampling/bootstrapping.ipynb
              - internals/diagnostics/comparison.ipynb
              - internals/diagnostics/expected.ipynb
              - internals/diagnostics/goodness.ipynb
              - internals/diagnostics/kolmogorov.ipynb
              - evidence/calibration.ipynb
          - section: Plots and widgets
            contents:
              - internals/plots/style.ipynb
              - internals/plots/data.ipynb
              - internals/plots/models.ipynb
              - internals/plots/predictions.ipynb
              - internals/plots/lifetimes.ipynb
              - internals/widgets/figures.ipynb
              - internals/widgets/fitter_figures.ipynb
          - section: Testing
            contents:
              - internals/resampling/testing.ipynb
              - internals/resampling/random_models.ipynb
