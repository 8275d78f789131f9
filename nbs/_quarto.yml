# nbdev needs a file here, and copies it to _proc/, where the site is built. The settings are in
# the _quarto.yml at the top of the repository, which site.yml.py copies into _proc/ as site.yml.
# sidebar.yml is what sidebar.yml.py prints.
project:
  type: website
  render: ["**/*.ipynb", "*.qmd", "!tests/"]

metadata-files: [site.yml, sidebar.yml]
