"""Makes .venv, or brings it up to date: python tools/environment.py [test] [article]

Any Python 3 can start this. The work is done in src/truncens/replication/environment/.
"""

import shutil
import subprocess
import sys
from pathlib import Path

OLDEST = 9  # the installer's own code needs Python 3.9


def hand_over():
    """Start again under a later Python from PATH."""
    for minor in range(30, OLDEST - 1, -1):
        python = shutil.which("python3." + str(minor))
        if python and subprocess.call([python, "-c", ""], stderr=subprocess.DEVNULL) == 0:
            return subprocess.call([python, "-I", *sys.argv])
    return "Install Python 3.13, because this one is too old and no later one is on PATH."


def main():
    if sys.version_info.minor < OLDEST:
        return hand_over()
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "src"))
    from truncens.replication.environment.installer import install

    return install(Path.cwd(), ["snakemake", *sys.argv[1:]], keep=False)


if __name__ == "__main__":
    sys.exit(main())
