"""Builds the portable Windows zip, on any system: embeddable Python, the libraries, and launchers.

It needs uv (`python -m pip install uv`), which alone picks dependencies for a system other than its own.
"""

import argparse
import hashlib
import io
import re
import shutil
import struct
import subprocess
import sys
import tempfile
import tomllib
import urllib.request
import zipfile
from collections.abc import Sequence
from http.client import HTTPException
from importlib.metadata import distributions
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
LAUNCHERS = ROOT / "tools/windows"
PYTHON_VERSION = "3.12.10"
PYTHON_URL = "https://www.python.org/ftp/python/{version}/python-{version}-embed-{architecture}.zip"
# docs/windows.md says where this digest comes from.
DIGESTS = {"amd64": "4acbed6dd1c744b0376e3b1cf57ce906f9dc9e95e68824584c8099a63025a3c3"}
PLATFORMS = {"amd64": "x86_64-pc-windows-msvc", "arm64": "aarch64-pc-windows-msvc"}
# The machine field of a Windows program's header.
MACHINES = {0x8664: "amd64", 0xAA64: "arm64"}
# Scripts for the building system, and what serves only to compile against a library or to test it.
UNNEEDED = ("bin", "Scripts", ".lock", "numpy/**/tests", "pyarrow/include", "pyarrow/tests", "z3/include")
LITTER = shutil.ignore_patterns("__pycache__", "*.egg-info", ".*")


class BuildError(Exception):
    """Something that whoever builds can mend."""


class Runtime(NamedTuple):
    """The Python that an archive turned out to hold."""

    version: str
    architecture: str


def read_archive(source: str) -> bytes:
    try:
        if source.startswith(("https://", "http://")):
            with urllib.request.urlopen(source, timeout=60) as reply:
                return bytes(reply.read())
        return Path(source).read_bytes()
    except (OSError, HTTPException) as error:
        raise BuildError(
            f"{source} cannot be read ({error}). Download the embeddable package, and name it with --python."
        ) from None


def obtain_python(source: str | None, digest: str | None, architecture: str) -> bytes:
    """A download is never used unchecked. A local file is checked if a digest is given."""
    if source is None:
        source = PYTHON_URL.format(version=PYTHON_VERSION, architecture=architecture)
        digest = digest or DIGESTS.get(architecture)
    if not digest and source.startswith(("https://", "http://")):
        raise BuildError(f"No digest is known for {source}. Give its SHA-256 with --sha256.")
    content = read_archive(source)
    found = hashlib.sha256(content).hexdigest()
    if digest and found != digest.lower():
        raise BuildError(f"{source} has the SHA-256 {found}, not {digest}. It was not used.")
    print(f"Python: {source}, SHA-256 {found} ({'as expected' if digest else 'not checked'})")
    return content


def unpack_python(content: bytes, folder: Path) -> Runtime:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            archive.extractall(folder)
        [search_path] = folder.glob("python3*._pth")
        program = (folder / "python.exe").read_bytes()
        [header] = struct.unpack_from("<I", program, 0x3C)
        [machine] = struct.unpack_from("<H", program, header + 4)
    except (zipfile.BadZipFile, ValueError, FileNotFoundError, struct.error):
        raise BuildError(
            "That is not an embeddable Python: a zip with python.exe and python3*._pth at its top."
        ) from None
    # Without `import site`, no other Python on the user's machine can lend its libraries.
    search_path.write_bytes(f"{search_path.stem}.zip\r\n.\r\nlib\r\n".encode())
    return Runtime(
        f"3.{search_path.stem.removeprefix('python3')}", MACHINES.get(machine, "another processor")
    )


def copy_source(target: Path) -> None:
    """The wheel is built from a copy, since setuptools would add whatever an earlier build left in build/."""
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for folder in settings["tool"]["setuptools"]["package-dir"].values():
        shutil.copytree(ROOT / folder, target / folder, ignore=LITTER)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, target)


def install_libraries(runtime: Runtime, target: Path, scratch: Path, constraints: Path | None) -> None:
    if program := shutil.which("uv"):
        uv = [program]
    elif find_spec("uv"):
        uv = [sys.executable, "-m", "uv"]
    else:
        raise BuildError("The build needs uv. Run: python -m pip install uv")
    source = scratch / "source"
    copy_source(source)
    uv += ["--quiet"]
    try:
        subprocess.run(
            [*uv, "build", "--python", sys.executable, "--wheel", "-o", scratch, source], check=True
        )
        [wheel] = scratch.glob("*.whl")
        install = [*uv, "pip", "install", "--python", sys.executable, "--target", str(target)]
        install += ["--python-platform", PLATFORMS[runtime.architecture], "--python-version", runtime.version]
        install += ["--only-binary", ":all:", "--link-mode", "copy"]
        install += ["--constraints", constraints.resolve().as_uri()] if constraints else []
        subprocess.run([*install, f"clausegraph[all] @ {wheel.as_uri()}"], check=True)
    except subprocess.CalledProcessError:
        raise BuildError("The libraries could not be gathered; uv's message is above.") from None


def prune(libraries: Path) -> None:
    for pattern in (*UNNEEDED, "*.dist-info/direct_url.json"):
        for path in list(libraries.glob(pattern)):
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()


def licences(libraries: Path, runtime: Runtime) -> str:
    """Each library's version and licence, and where its text lies in the zip."""
    lines = ["clausegraph's licence is in LICENSE.txt. It comes with the software below.", ""]
    lines += [f"Python {runtime.version}: PSF-2.0 and others", "    python\\LICENSE.txt"]
    for library in sorted(distributions(path=[str(libraries)]), key=lambda each: each.name.lower()):
        facts = library.metadata
        classes = [each for each in facts.get_all("Classifier", []) if each.startswith("License ::")]
        named = facts.get("License-Expression") or ", ".join(each.split(" :: ")[-1] for each in classes)
        named = named or facts.get("License", "").partition("\n")[0] or "see its files"
        lines.append(f"{library.name} {library.version}: {named}")
        files = [file for file in library.files or [] if (libraries / file).is_file()]
        texts = [file for file in files if re.match("licen[cs]e|copying|notice", file.name, re.IGNORECASE)]
        for file in texts or [file for file in files if file.name == "METADATA"]:
            lines.append("    " + "\\".join(["python", "lib", *file.parts]))
    return "\n".join(lines) + "\n"


def write_for_windows(path: Path, text: str) -> None:
    """cmd.exe misreads the labels of a script that lacks carriage returns."""
    path.write_text(text, encoding="utf-8", newline="\r\n")


def add_own_files(folder: Path, runtime: Runtime) -> None:
    for path in LAUNCHERS.iterdir():
        write_for_windows(folder / path.name, path.read_text(encoding="utf-8"))
    write_for_windows(folder / "LICENSE.txt", (ROOT / "LICENSE").read_text(encoding="utf-8"))
    write_for_windows(folder / "Other licences.txt", licences(folder / "python/lib", runtime))
    for name in ("examples", "docs"):
        shutil.copytree(ROOT / name, folder / name, ignore=LITTER)


def write_zip(folder: Path, output: Path) -> None:
    """With no folder of its own: Extract All makes one, and Windows limits a path to 260 characters."""
    output.parent.mkdir(parents=True, exist_ok=True)
    partial = output.with_name(f".{output.name}.partial")
    try:
        with zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in sorted(folder.rglob("*")):
                if path.is_file():
                    archive.write(path, path.relative_to(folder))
        partial.replace(output)
    finally:
        partial.unlink(missing_ok=True)


def build(options: argparse.Namespace) -> Path:
    content = obtain_python(options.python, options.sha256, options.architecture)
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        folder = scratch / "zip"
        libraries = folder / "python/lib"
        runtime = unpack_python(content, folder / "python")
        if runtime.architecture != options.architecture:
            raise BuildError(
                f"That Python is for {runtime.architecture}, not {options.architecture}. See --architecture."
            )
        install_libraries(runtime, libraries, scratch, options.constraints)
        prune(libraries)
        add_own_files(folder, runtime)
        [ours] = distributions(name="clausegraph", path=[str(libraries)])
        output = (
            options.output or ROOT / f"dist/clausegraph-{ours.version}-windows-{runtime.architecture}.zip"
        )
        write_zip(folder, output)
    return output


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", "--output", type=Path, metavar="ZIP", help="default: in dist/")
    parser.add_argument("--architecture", choices=PLATFORMS, default="amd64", help="default: %(default)s")
    parser.add_argument(
        "--python",
        metavar="FILE_OR_URL",
        help=f"an embeddable Python; default: {PYTHON_VERSION} from python.org",
    )
    parser.add_argument("--sha256", metavar="DIGEST", help="what that archive's digest must be")
    parser.add_argument("--constraints", type=Path, metavar="FILE", help="versions to hold libraries to")
    try:
        output = build(parser.parse_args(arguments))
    except (BuildError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    content = output.read_bytes()
    print(f"Wrote {output}, {len(content) / 1e6:.0f} MB, SHA-256 {hashlib.sha256(content).hexdigest()}")
    return 0


if __name__ == "__main__":
    raise SystemExit(main())
