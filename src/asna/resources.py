"""Where the YAML that ships with asna lies."""

from pathlib import Path
from typing import Literal


def data_folder(name: Literal["knowledge", "rules", "examples"]) -> Path:
    """The folder inside an installed wheel, or else at the top of a source checkout."""
    package = Path(__file__).parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parents[1] / name
