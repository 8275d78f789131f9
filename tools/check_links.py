"""Check that every link of the built site leads to a file, and to an anchor where it names one.

Addresses on other hosts are listed but not fetched, so the result never depends on the network.
"""

import json
import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit


class Page(HTMLParser):
    "The links and anchors of one HTML file."

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.links: list[str] = []
        self.anchors = {""}
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            # Quarto gives its buttons an empty href, and a class that says what they do.
            if name in ("href", "src") and (value or "class" not in dict(attrs)):
                self.links.append(value or "")
            elif name == "id" or (tag, name) == ("a", "name"):
                self.anchors.add(value or "")


def _fault(link: str, source: Path, site: Path, pages: dict[Path, Page]) -> str | None:
    "Why a link is dead, or None if it is not."
    url = urlsplit(link)
    if not link:
        return "is empty"
    if url.scheme in ("http", "https") and not url.netloc:
        return "has no host"
    if url.scheme or url.netloc:
        return None
    target = (source.parent / unquote(url.path)).resolve() if url.path else source
    if url.path.startswith("/") or not target.is_relative_to(site):
        return "leaves the site's folder"
    target = target / "index.html" if target.is_dir() else target
    if not target.is_file():
        return "leads to no file"
    if target in pages and unquote(url.fragment) not in pages[target].anchors:
        return "leads to no anchor"
    return None


def check(site: Path) -> tuple[list[str], list[str]]:
    "All the links of the pages and of the search index, and a message for each dead one."
    site = site.resolve()
    pages = {path: Page(path) for path in sorted(site.rglob("*.html"))}
    index = site / "search.json"
    if missing := [x for x in (site / "index.html", index) if not x.is_file()]:
        return [], [f"There is no {path}; run 'make docs'." for path in missing]
    links = [(path, link) for path, page in pages.items() for link in page.links]
    links += [(index, entry["href"]) for entry in json.loads(index.read_text(encoding="utf-8"))]
    dead = [
        f"{source.relative_to(site)}: {link!r} {fault}"
        for source, link in dict.fromkeys(links)
        if (fault := _fault(link, source, site, pages))
    ]
    return [link for _, link in links], dead


def main() -> None:
    links, dead = check(Path(__file__).parents[1] / "_docs")
    for link in sorted({link for link in links if urlsplit(link).netloc}):
        print("On another host, and not fetched:", link)
    if dead:
        sys.exit("\n".join(dead))
    print(f"None of the site's {sum(not urlsplit(x).scheme for x in links):,} own links is dead.")


if __name__ == "__main__":
    main()
