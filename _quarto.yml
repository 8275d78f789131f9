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
        href: 53_your_own_data.ipynb
      - text: Teaching
        href: teaching.ipynb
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
          - 03_jump_process.ipynb
          - 06_distribution.ipynb
      - section: "Lessons II: hidden paths"
        contents:
          - 12_panel.ipynb
          - 17_simulation.ipynb
          - 21_bridges.ipynb
      - section: "Lessons III: estimation"
        contents:
          - 22_complete.ipynb
          - 23_ascent.ipynb
          - 25_likelihood.ipynb
          - 34_sem_ga.ipynb
          - 35_sem.ipynb
          - 36_mle.ipynb
      - section: "Lessons IV: using a fit"
        contents:
          - 37_covariates.ipynb
          - 40_prediction.ipynb
          - 46_checks.ipynb
      - section: Studies
        contents:
          - 50_gompertz_study.ipynb
          - 50b_gompertz_replicates.ipynb
          - 51_weibull_study.ipynb
          - 51b_weibull_replicates.ipynb
          - 52_cav_study.ipynb
          - 52b_cav_analysis.ipynb
          - 52c_cav_outlook.ipynb
          - 54_performance.ipynb
      - section: Guides
        contents:
          - 53_your_own_data.ipynb
          - 13_datasets.ipynb
          - 49_cli.ipynb
          - 47z_plots.ipynb
          - 48z_widgets.ipynb
          - teaching.ipynb
          - reference.qmd
      - section: Machinery, for the curious
        contents:
          - section: The model
            contents:
              - 00_core.ipynb
              - 00b_parametric.ipynb
              - 02_more_clocks.ipynb
              - 04_integrals.ipynb
              - 05_parameters.ipynb
              - 07_examples.ipynb
          - section: Reading data
            contents:
              - 10a_labels.ipynb
              - 10b_numerals.ipynb
              - 10c_times.ipynb
              - 11_cleaning.ipynb
              - 11b_tables.ipynb
              - 14_delimited.ipynb
              - 14b_reading.ipynb
              - 15_wide.ipynb
          - section: Paths and bridges
            contents:
              - 16_paths.ipynb
              - 18_intervals.ipynb
              - 20_samplers.ipynb
              - 19_stiff_bridges.ipynb
          - section: Inside the fitters
            contents:
              - 24_series.ipynb
              - 26_starts.ipynb
              - 26a_formulas.ipynb
              - 26b_effects.ipynb
              - 27_coordinates.ipynb
              - 27b_surface.ipynb
              - 28_climb.ipynb
              - 29_uncertainty.ipynb
              - 30_search.ipynb
              - 31_report.ipynb
              - 32_results.ipynb
              - 33_fit_complete.ipynb
          - section: After the fit
            contents:
              - 39a_bands.ipynb
              - 39b_outset.ipynb
              - 41_history.ipynb
              - 42_parallel.ipynb
              - 43_replicates.ipynb
              - 44_bootstrap.ipynb
              - 44b_nesting.ipynb
              - 45_compare.ipynb
              - 46a_expectations.ipynb
              - 46b_prevalence.ipynb
              - 46c_replay.ipynb
              - 46d_goodness.ipynb
              - 46e_ks.ipynb
              - 46f_calibration.ipynb
          - section: Plots and widgets
            contents:
              - 47a_plot_style.ipynb
              - 47b_plot_data.ipynb
              - 47c_plot_models.ipynb
              - 47d_plot_predictions.ipynb
              - 47e_plot_checks.ipynb
              - 47f_plot_lifetimes.ipynb
              - 48a_plot_panels.ipynb
              - 48b_plot_clock.ipynb
              - 48c_plot_hidden.ipynb
              - 48d_plot_bridges.ipynb
              - 48e_plot_ascent.ipynb
              - 48f_plot_sem.ipynb
              - 48g_plot_outlook.ipynb
          - section: Testing
            contents:
              - 09_testing.ipynb
              - 38_random_models.ipynb
