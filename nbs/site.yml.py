"""---
---"""

# What this prints becomes site.yml, a copy of the _quarto.yml at the top of the repository.
# nbdev-docs renders copies of _proc/ in temporary folders, where "../_quarto.yml" leads nowhere.
from tools.notebooks import NBS

print((NBS.parent / "_quarto.yml").read_text(encoding="utf-8"))
