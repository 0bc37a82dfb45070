"""`asna inspect` in a real pseudo-terminal."""

import os
import select
import signal
import subprocess
import sys
from time import monotonic

import pytest

from asna.files.store import Store
from asna.knowledge.base import load_knowledge

pty = pytest.importorskip("pty")

COMMAND = [sys.executable, "-c", "from asna.cli import main; main()", "inspect"]
DOWN, ENTER = "\x1b[B", "\r"
_PATIENCE = 60


class Screen:
    def __init__(self, *arguments):
        self.keyboard, terminal = pty.openpty()
        environment = os.environ | {"TERM": "xterm", "COLUMNS": "200", "PROMPT_TOOLKIT_NO_CPR": "1"}
        self.process = subprocess.Popen(
            [*COMMAND, *map(str, arguments)], stdin=terminal, stdout=terminal, stderr=terminal, env=environment
        )
        os.close(terminal)
        self.unread = b""

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.keyboard)

    def at(self, words, keys=""):
        """Waits for the words, and then types."""
        deadline = monotonic() + _PATIENCE
        while words.encode() not in self.unread:
            assert select.select([self.keyboard], [], [], max(deadline - monotonic(), 0))[0], self.unread.decode()
            self.unread += os.read(self.keyboard, 65536)
        self.unread = self.unread.partition(words.encode())[2]
        os.write(self.keyboard, keys.encode())


def test_a_killed_interview_resumes_with_every_answer(tmp_path):
    path = tmp_path / "attic.asna"
    with Screen(path) as screen:
        screen.at("Add an element", ENTER)
        screen.at("Its id", "north" + ENTER)
        screen.at("type to filter", ENTER)
        screen.at("it is clean", DOWN + ENTER)
        screen.at("Give the values", ENTER)
        screen.at("Space marks", " " + DOWN + DOWN + " " + ENTER)
        screen.at("Compression (kN):", "muito" + ENTER)
        screen.at("Compression (kN):")
        screen.at("cannot see it")
        screen.at("Compression (kN):", "21,5" + ENTER)
        screen.at("Shear (kN):")
        screen.process.send_signal(signal.SIGKILL)
    north = Store(path, load_knowledge()).element("north")
    assert (north.type, north.observations.symptoms, north.forces[0].compression) == ("single-step", (), 21.5)
    assert north.unseen == ("forces.shear",)

    with Screen(path, "--lang", "pt") as screen:
        screen.at("north: indeterminado")
        screen.at("Porquê:")
        screen.at("(mm):", "?" + ENTER)
        screen.at("Porquê:")
        screen.at("? não é possível ver")
        screen.at("):", "\x03")
        screen.at("estão guardadas")
        assert screen.process.wait(_PATIENCE) == 130
    assert len(Store(path, load_knowledge()).element("north").unseen) == 2


def test_with_no_terminal_it_says_so_and_creates_nothing(tmp_path):
    done = subprocess.run([*COMMAND, tmp_path / "s.asna"], input="", capture_output=True, text=True)
    assert done.returncode == 2 and "needs a terminal" in done.stderr
    assert not list(tmp_path.iterdir())
