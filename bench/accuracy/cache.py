"""Keeps the oracle's answers in .cache/accuracy, until a Python file that they came from changes."""

import hashlib
import json
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "golden" / "generators"))


def cached(name, settings, compute):
    """The JSON text of `compute()`. There is one file for each name."""
    files = {
        Path(file).resolve() for module in list(sys.modules.values()) if (file := getattr(module, "__file__", None))
    }
    sources = [file.read_text() for file in sorted(files) if ROOT in file.parents and file.suffix == ".py"]
    key = hashlib.sha256(json.dumps([settings, sources]).encode()).hexdigest()
    path = ROOT / ".cache" / "accuracy" / name
    if path.exists() and (kept := path.read_text()).startswith(key) and kept.endswith("\n"):
        return kept[len(key) : -1]
    text = json.dumps(compute(), allow_nan=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"{key}{text}\n")
    return text
