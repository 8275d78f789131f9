"""---
title: Reference
description: Every public name, read from the package when the site is built
toc-depth: 2
---"""

# nbdev runs this script, and what it prints becomes the page reference.qmd.
from tools.reference import reference_page

print(reference_page())
