"""Installs the peer in an environment of its own, and runs `peer.py` there."""

import json
import os
import subprocess
from pathlib import Path

PEER = "ourocode==2.1.7"
ENVIRONMENT = Path(".venv-peer")


def peer_seconds():
    """None, having said why, where the peer cannot be installed. PEER_PYTHON names a Python 3.12."""
    python = ENVIRONMENT / "bin" / "python"
    steps = [
        [python, "-m", "pip", "install", "--quiet", PEER],
        [python, Path(__file__).with_name("peer.py")],
    ]
    if not python.exists():
        steps.insert(0, [os.environ.get("PEER_PYTHON", "python3.12"), "-m", "venv", ENVIRONMENT])
    try:
        printed = [subprocess.run(step, capture_output=True, text=True, check=True).stdout for step in steps]
    except (OSError, subprocess.CalledProcessError) as error:
        print(
            f"ourocode could not be installed or run, so it is left out. Set PEER_PYTHON to a Python 3.12.\n{error}\n"
        )
        return None
    return json.loads(printed[-1].splitlines()[-1])
