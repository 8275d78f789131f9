"""---
---"""

# nbdev runs a script that opens with front matter, and what it prints becomes sidebar.yml.
from tools.sidebar import sidebar_yaml

print(sidebar_yaml())
