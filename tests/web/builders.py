"""What the web app's tests share."""

import re
import subprocess
import sys

from tests.support import HEEL, written

# Its heel resists 0.6 · f_v,d · b · l = 0.6 · (0.8 · 4 / 1.3) · 120 · 110 = 19.5 kN.
# The thrust is 28 · cos 30° = 24.2 kN, or 1.24 times that.
SHORT_HEEL = written(HEEL, id="T1", geometry={"heel_length": 110}, forces={"compression": 28})
ROOF = "/projects/roof.asna/"

_SERVE = "import typer; from asna.cli.serve import serve; typer.run(serve)"


class Server:
    """`asna serve` in a process of its own, on a free port of loopback unless the arguments name one."""

    def __init__(self, folder, *arguments):
        command = [sys.executable, "-u", "-c", _SERVE, "--port", "0", *arguments]
        self.process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True, encoding="utf-8")
        addresses = (re.search(r"http://127\.0\.0\.1:(\d+)", line) for line in self.process.stdout)
        self.url, self.port = next(filter(None, addresses)).group(0, 1)

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()
