"""Which study file a folder under results/ belongs to.

Two files of one name, such as beams/study.yaml and pumps/study.yaml, would share a folder. The
second is refused, so that it cannot replace the tables of the first.
"""

import json
import time
from pathlib import Path
from typing import Any, TypedDict

from maoea.support.files import write_whole


class Owner(TypedDict):
    file: str  # from the working folder; for one of our own studies, its place under config/
    keys: str  # their digest


def claim_file(folder: Path) -> Path:
    return folder / "prepared.json"


def claim(folder: Path, owner: Owner, report_key: str | None) -> None:
    """Note whose tables and figures the folder is about to get, and what they depend on."""
    # The time makes the content new, and Snakemake redoes what was made before.
    content = {"owner": owner, "report_key": report_key, "time": time.time()}
    write_whole(claim_file(folder), json.dumps(content, indent=1))


def claimed_report_key(folder: Path) -> str | None:
    return _read(folder).get("report_key")


def check(folder: Path, owner: Owner) -> None:
    """Refuse a folder that holds the tables or figures of another study file."""
    last = _read(folder).get("owner", owner)
    has_results = any(folder.glob("tables/*")) or any(folder.glob("figures/*"))
    was_moved = last["keys"] == owner["keys"] and not Path(last["file"]).exists()
    if has_results and last["file"] != owner["file"] and not was_moved:
        raise ValueError(
            f"{folder} has the tables of {last['file']}, which {owner['file']} would replace. To"
            f" keep both, give one of them its own 'name'. To replace them, delete"
            f" {claim_file(folder)}"
        )


def _read(folder: Path) -> dict[str, Any]:
    try:
        return dict(json.loads(claim_file(folder).read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}
