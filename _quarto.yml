# The site's configuration, for Quarto and for smalldocs alike. nbs/_quarto.yml includes it.
# The sidebar's entries come from the folders of nbs/; tools/sidebar.py sets their order.
project:
  type: website
  output-dir: _docs

format:
  html:
    theme: default
    css: styles.css
    toc: true
    lang: en-GB
    # The address that smalldocs uses too. tools/build_site.py replaces it by a copy in the site.
    html-math-method:
      method: katex
      url: https://cdn.jsdelivr.net/npm/katex@0.16.11/dist/

website:
  title: iph_nb
  favicon: favicon.svg
  page-navigation: true
  navbar:
    background: light
    search: true
    left:
      - text: Course
        href: 01_clocks.ipynb
      - text: Your own data
        href: guides/your_own_data.ipynb
      - text: Teaching
        href: guides/teaching.ipynb
      - text: Reference
        href: reference.qmd
  sidebar:
    style: docked
    collapse-level: 2
