name: Deploy to GitHub Pages

permissions:
  contents: write
  pages: write

on:
  push:
    branches: [main]
  workflow_dispatch:

jobs:
  deploy:
    runs-on: ubuntu-latest
    env:
      # nbdev imports tools.pages and tools.reference while it stages the notebooks.
      PYTHONPATH: ${{ github.workspace }}
    steps:
      - uses: AnswerDotAI/workflows/quarto-ghp3@master
