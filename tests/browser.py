"""Drive every widget in its lesson, in a real JupyterLab and a real Chromium.

    python tests/browser.py [--screenshots FOLDER] [LESSON ...]

The lessons are copied to a temporary folder and served on loopback, behind a random token. Each is
run up to its exercises, without its slow cells. Then every control is moved, and each move must
change the picture.
"""

import argparse
import json
import os
import re
import secrets
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Locator, Page, expect, sync_playwright

from iph_nb import widgets

NBS = Path(__file__).resolve().parents[1] / "nbs"
PATIENCE = 120  # seconds; generous, since this is no test of speed
ADDRESS = re.compile(r"http://127\.0\.0\.1:[1-9]\d*(?=/)")
KERNEL = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
LAB_FLAGS = [
    "--no-browser",
    "--allow-root",
    "--ip=127.0.0.1",
    "--port=0",
    "--expose-app-in-browser",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]
LAB_SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "extensionmanager-extension/plugin": {"enabled": False},
    "notebook-extension/tracker": {"windowingMode": "none"},
}
# Runs in the kernel. A browser snaps a slider to a step, and reports that value as if it was set.
UNMOVED = """
import gc, iph_nb
def _rounded(widget):
    return {{x: f"{{v:.9g}}" if isinstance(v, float) else v for x, v in widget.values.items()}}
_shown = next(x for x in gc.get_objects() if type(x) is iph_nb.widgets.Explorer)
assert _rounded(_shown) == _rounded(iph_nb.widgets.{name}()), _shown.values
"""


def widget_in(lesson: Path) -> str | None:
    "The name of the widget that a lesson starts, if any."
    for cell in json.loads(lesson.read_text(encoding="utf-8"))["cells"]:
        call = re.search(r"(?m)^[\w.]*?(\w+_widget)\(\)\Z", "".join(cell["source"]))
        if call and cell["cell_type"] == "code":
            return call[1]
    return None


def copy_up_to_exercises(lesson: Path, folder: Path) -> None:
    "Copy a lesson without its saved outputs, so that whatever appears has really run."
    notebook, cells = json.loads(lesson.read_text(encoding="utf-8")), []
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if "## Exercises" in source:
            break
        if "#| slow" in source.splitlines():
            continue
        cells.append(cell | {"outputs": []} if cell["cell_type"] == "code" else cell)
    (folder / lesson.name).write_text(json.dumps(notebook | {"cells": cells}), encoding="utf-8")


@contextmanager
def jupyterlab(folder: Path, token: str) -> Iterator[str]:
    "Serve `folder`, with none of the user's own Jupyter settings, and give the address."
    home = folder / ".jupyter"
    for name, values in LAB_SETTINGS.items():
        path = home / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values), encoding="utf-8")
    env = os.environ | {
        "JUPYTER_TOKEN": token,
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(home / "workspaces"),
        "IPYTHONDIR": str(home / "ipython"),
    }
    command, log = [sys.executable, "-m", "jupyterlab", *LAB_FLAGS], home / "server.log"
    with log.open("wb") as output:
        server = subprocess.Popen(command, cwd=folder, env=env, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + PATIENCE
        while not (address := ADDRESS.search(said := log.read_text("utf-8", errors="replace"))):
            if server.poll() is not None or time.monotonic() > deadline:
                sys.exit(f"JupyterLab did not start:\n{said}")
            time.sleep(0.2)
        yield address[0]
    finally:
        server.terminate()
        try:
            server.wait(30)
        except subprocess.TimeoutExpired:
            server.kill()


def run_lesson(page: Page, url: str) -> Locator:
    "Open a lesson, run all its cells, and give its widget."
    page.goto(url)
    page.wait_for_function(f"{KERNEL}?.status == 'idle'")
    page.evaluate("void window.jupyterapp.commands.execute('notebook:run-all-cells')")
    last_prompt = page.locator(".jp-CodeCell .jp-InputPrompt").last
    finished = last_prompt.filter(has_text=re.compile(r"\d"))
    expect(
        finished.or_(page.locator(".jp-RenderedText", has_text="Traceback")).first
    ).to_be_attached()
    check_no_trouble(page)
    return page.locator(".iph-widget")


def check_no_trouble(page: Page) -> None:
    "Fail if any cell, or the widget, has shown an error or a warning."
    shown = page.locator('[data-mime-type="application/vnd.jupyter.stderr"]').all_inner_texts()
    trouble = [text for text in shown if "Traceback" in text or "Warning" in text]
    assert not trouble, "\n".join(trouble)


def move(control: Locator) -> None:
    "Change one control with the mouse, as a reader would."
    if control.locator("select").count():
        menu = control.locator("select")
        chosen = menu.evaluate("menu => menu.selectedIndex")
        menu.select_option(index=(chosen + 1) % menu.locator("option").count())
        return
    handle, track = control.locator(".noUi-handle"), control.locator(".noUi-base")
    track.scroll_into_view_if_needed()
    box, start = track.bounding_box(), handle.bounding_box()
    on_left = start["x"] < box["x"] + box["width"] / 2
    handle.drag_to(track, target_position={"x": box["width"] * (0.9 if on_left else 0.1), "y": 1})


def pixels(picture: Locator) -> str:
    "What the browser has decoded of the picture, whatever its place on the screen."
    return picture.evaluate(
        """async image => {
            while (!image.complete) await new Promise(requestAnimationFrame);
            const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
            const context = canvas.getContext("2d");
            context.drawImage(image, 0, 0);
            const {data} = context.getImageData(0, 0, canvas.width, canvas.height);
            return new Uint8Array(await crypto.subtle.digest("SHA-256", data)).join();
        }"""
    )


def settled(page: Page, picture: Locator) -> str:
    "The picture once the kernel has caught up, so that no redraw is credited to the wrong move."
    while True:
        before = pixels(picture)
        page.wait_for_timeout(300)
        # The kernel takes requests in order, so it answers this one after any redraw.
        page.evaluate(f"{KERNEL}.requestExecute({{code: '', silent: true}}).done.then(() => null)")
        if pixels(picture) == before:
            return before


def check_unmoved(page: Page, name: str) -> None:
    "Fail if showing the widget has changed the value of a control."
    ask = f"code => {KERNEL}.requestExecute({{code}}).done.then(reply => reply.content)"
    reply = page.evaluate(ask, UNMOVED.format(name=name))
    assert reply["status"] == "ok", f"The browser moved a control of {name}: {reply['evalue']}"


def drive(page: Page, name: str, widget: Locator, screenshot: Path | None) -> list[str]:
    "Move each control in turn, see the picture change, and give the labels of the controls."
    picture, labels = widget.locator("img"), []
    expect(picture).to_be_visible()
    expect(picture).not_to_have_js_property("naturalWidth", 0)
    before = settled(page, picture)
    check_unmoved(page, name)
    if screenshot:
        widget.scroll_into_view_if_needed()
        page.screenshot(path=screenshot)
    for control in widget.locator(".widget-dropdown, .widget-slider").all():
        labels.append(control.locator(".widget-label").inner_text())
        move(control)
        after = settled(page, picture)
        assert after != before, f"Moving {labels[-1]!r} did not change the picture."
        before = after
    assert labels, "The widget has no controls."
    check_no_trouble(page)
    return labels


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument(
        "lessons", nargs="*", type=Path, help="notebooks; by default, all with a widget"
    )
    parser.add_argument("--screenshots", type=Path, help="a folder for a picture of each widget")
    args = parser.parse_args()
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser"])), None)
    if not chromium:
        sys.exit("There is no chromium on PATH. On Debian: apt-get install chromium")
    lessons = args.lessons or sorted(NBS.glob("*.ipynb"))
    found = {lesson: name for lesson in lessons if (name := widget_in(lesson))}
    if args.lessons:
        assert len(found) == len(lessons), "Some of these lessons start no widget."
    else:
        missing = {name for name in widgets.__all__ if name.endswith("_widget")} - {*found.values()}
        assert not missing, f"No lesson starts {', '.join(sorted(missing))}."
    if args.screenshots:
        args.screenshots.mkdir(parents=True, exist_ok=True)

    token = secrets.token_hex(16)
    expect.set_options(timeout=PATIENCE * 1000)
    with (
        tempfile.TemporaryDirectory() as folder,
        jupyterlab(Path(folder), token) as address,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        for lesson, name in found.items():
            copy_up_to_exercises(lesson, Path(folder))
            page = browser.new_page(viewport={"width": 1280, "height": 900})
            page.set_default_timeout(PATIENCE * 1000)
            url = f"{address}/lab/workspaces/{lesson.stem}/tree/{lesson.name}?token={token}"
            screenshot = args.screenshots and args.screenshots / f"{lesson.stem}.png"
            labels = drive(page, name, run_lesson(page, url), screenshot)
            print(f"{lesson.name}: the picture follows {', '.join(labels)}", flush=True)
            page.close()


if __name__ == "__main__":
    main()
