"""The build backend: maturin's, after it has put the page's scripts into the package for `huygens.show`."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import maturin

HERE = Path(__file__).resolve().parent


def copy_scripts(site: Path, package: Path) -> None:
    """Takes those of an offline bundle, but for the last, which would fill the whole page."""
    names = json.loads((site / "bundle.json").read_text(encoding="utf-8"))[:-1]
    folder = package / "_site"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for name in names:
        shutil.copy(site / name, folder)
    (folder / "scripts.json").write_text(json.dumps(names), encoding="utf-8")


def add_site() -> None:
    """HUYGENS_SITE names a site that is built already, or is `none`. Without it, one is built."""
    site = os.environ.get("HUYGENS_SITE")
    if site == "none":
        shutil.rmtree(HERE / "huygens/_site", ignore_errors=True)
    elif site:
        copy_scripts(Path(site), HERE / "huygens")
    else:
        with tempfile.TemporaryDirectory() as folder:
            if subprocess.run(["cargo", "xtask", "dist", folder], check=False, cwd=HERE.parent).returncode == 0:
                copy_scripts(Path(folder), HERE / "huygens")
            else:
                print("warning: the page could not be built, so huygens.show will be missing", file=sys.stderr)


def build_wheel(*arguments: Any, **options: Any) -> str:
    add_site()
    return str(maturin.build_wheel(*arguments, **options))


def build_editable(*arguments: Any, **options: Any) -> str:
    add_site()
    return str(maturin.build_editable(*arguments, **options))


def __getattr__(hook: str) -> Any:
    return getattr(maturin, hook)


if __name__ == "__main__":
    add_site()
