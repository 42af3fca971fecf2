"""Libraries that only some commands need."""

import platform
import sys
from importlib import import_module
from typing import Any

from clausegraph.errors import InputError

# What has no wheel for Windows on ARM, as pyproject.toml's markers say, and what to do without it.
_NOT_ON_WINDOWS_ARM = {
    "typst": "Write a Word or HTML report, and print that to PDF.",
    "pyarrow": "Write CSV or a workbook.",
}


def require(module: str, purpose: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        raise _lacking(module.partition(".")[0], purpose) from None


def is_installed(module: str) -> bool:
    try:
        import_module(module)
    except ImportError:
        return False
    return True


def _lacking(library: str, purpose: str) -> InputError:
    if library in _NOT_ON_WINDOWS_ARM and (platform.system(), platform.machine()) == ("Windows", "ARM64"):
        # An x64 Python under emulation reports the same machine, so its install skips the library too.
        if "AMD64" in sys.version:
            fix = f"This Python can use it. Run: python -m pip install {library}"
        else:
            fix = f"{_NOT_ON_WINDOWS_ARM[library]} Or use the amd64 zip, which Windows 11 on ARM can run."
        return InputError(f"{purpose} needs {library}, which is left out on Windows on ARM.", fix=fix)
    fix = 'In the clausegraph folder, run: python -m pip install ".[all]"'
    return InputError(f"{purpose} needs {library}, which is not installed.", fix=fix)
