"""The files that make a site live."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from hashlib import sha256
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from course_lib.explore.kit.readout import STYLE
from course_lib.language import current_language, decimal_mark
from course_lib.language.choice import ENGLISH
from course_lib.practice.carrying import MOST_BYTES
from course_lib.practice.forms.markup import VIEW_CSS
from course_lib.site.editions import Paths

from . import packs
from .runtime import ABI, GLUE, LOADER, NUMPY, PYTHON, WASM, Runtime
from .texts import script_texts

_HERE = Path(__file__).parent
_OFFLINE = "offline.js"
# JupyterLab serves a script only from its extension's folder, so the one that both fronts use lives there.
_IN_HAND = _HERE.parents[1] / "cli/jupyter/labextensions/mechanical-drives/static/in_hand.js"
_FOLDER = "assets/live"
"""Whatever is in it has its content's hash in its path, so a new page never meets an old script."""


@dataclass(frozen=True)
class Live:
    files: dict[str, bytes]
    scripts: str
    """The folder of the scripts and their style sheet."""
    parts: dict[str, str]
    """The paths of what the browser's Python is made of."""
    catalogues: dict[str, str] = field(default_factory=dict)
    """Their paths by language."""

    @property
    def settings(self) -> dict[str, Any]:
        """For the scripts of a page in the language that is spoken."""
        return {
            "parts": self.parts,
            "catalogue": self.catalogues.get(current_language()),
            "python": PYTHON,
            "abi": ABI,
            "language": current_language(),
            "decimalMark": decimal_mark(),
            "mostBytes": MOST_BYTES,
            "texts": script_texts(),
        }


def live_files(runtime: Runtime, languages: Iterable[str] = ()) -> Live:
    # Servers do not all know .mjs and .wasm, but they know .js and .bin.
    parts = {
        "loader.js": runtime[LOADER],
        "glue.js": runtime[GLUE],
        "wasm.bin": packs.compressed(runtime[WASM]),
        "python.bin": packs.python_pack(runtime),
        "numpy.bin": packs.numpy_pack(runtime),
        "course.bin": packs.course_pack(),
    }
    paths = {name: f"{_FOLDER}/{_hash(content)}-{name}" for name, content in parts.items()}
    web = {path.name: path.read_bytes() for path in sorted((_HERE / "web").glob("[!.]*")) if path.name != _OFFLINE}
    web[_IN_HAND.name] = _IN_HAND.read_bytes()
    web["live.css"] = (VIEW_CSS + STYLE.replace("<style>", "").replace("</style>", "")).encode() + web["live.css"]
    scripts = f"{_FOLDER}/{_hash(b''.join(web.values()))}"
    files = {paths[name]: content for name, content in parts.items()}
    files |= {f"{scripts}/{name}": content for name, content in web.items()}
    files |= {f"assets/licences/{name}": content for name, content in _licences(runtime).items()}
    catalogues = {}
    for language in sorted(set(languages) - {ENGLISH}):
        content = packs.catalogue_pack(language)
        catalogues[language] = f"{_FOLDER}/{_hash(content)}-{language}.bin"
        files[catalogues[language]] = content
    return Live(files, scripts, {name.partition(".")[0]: path for name, path in paths.items()}, catalogues)


def offline_script(site: dict[str, bytes], pages: Paths, catalogues: Mapping[str, str]) -> dict[str, bytes]:
    """It lists every file, so it changes with any of them, and that is how a browser learns of a new version."""
    versions = {name: "" if name.startswith(f"{_FOLDER}/") else _hash(site[name]) for name in sorted(site)}
    editions = {one: {**pages[one], **({"catalogue": catalogues[one]} if one in catalogues else {})} for one in pages}
    lists = f"const VERSIONS = {json.dumps(versions)};\nconst EDITIONS = {json.dumps(editions)};\n"
    return {_OFFLINE: lists.encode() + (_HERE / "web" / _OFFLINE).read_bytes()}


def _licences(runtime: Runtime) -> dict[str, bytes]:
    found = {path.name: path.read_bytes() for path in sorted((_HERE / "licences").glob("*.txt"))}
    wheel = packs.unzipped(runtime[NUMPY])
    found["numpy.txt"] = b"\n\n".join(
        name.encode() + b"\n\n" + content for name, content in wheel.items() if ".dist-info/licenses/" in name
    )
    for package in ("markdown-it-py", "mdurl"):
        listed = distribution(package).files or []
        found[f"{package}.txt"] = b"\n\n".join(file.read_binary() for file in listed if "LICENSE" in file.name)
    return found


def _hash(content: bytes) -> str:
    return sha256(content).hexdigest()[:12]
