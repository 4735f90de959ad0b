"""Makes or mends .venv for `make`: python tools/environment.py [test] [article]

It must run on any Python 3, if only to say that this one is too old.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

VENV = Path(".venv")
PYTHON = str(VENV / "bin/python")
STAMP = VENV / "installed"
LOG = Path("logs/install.log")
BASE = os.path.realpath(getattr(sys, "_base_executable", sys.executable))
RETRY = "name another, as in: make PYTHON=python3.11"


def main(extras):
    if sys.version_info[:2] < (3, 11):  # noqa: UP036
        sys.exit(f"{BASE} is older than Python 3.11; {RETRY}")
    # An environment's scripts hold its path, so one that was moved or copied is made again.
    identity = {"folder": os.getcwd(), "python": [BASE, *sys.version_info[:2]]}
    stamp = read_stamp()
    if any(stamp.get(key) != value for key, value in identity.items()):
        create()
        stamp = identity
        STAMP.write_text(json.dumps(stamp))
    for name in [
        "requirements.lock",
        *(f"requirements-{x}.lock" for x in extras),
        "pyproject.toml",
    ]:
        digest = hashlib.sha256(Path(name).read_bytes()).hexdigest()
        if stamp.get(name) != digest:
            install(name)
            # Written last, so that an interrupted install starts again.
            STAMP.write_text(json.dumps({**stamp, name: digest}))
            stamp = read_stamp()


def read_stamp():
    try:
        return json.loads(STAMP.read_text()) if os.path.exists(PYTHON) else {}
    except (OSError, ValueError):
        return {}


def create():
    if not (find_spec("venv") and find_spec("ensurepip")):
        sys.exit(f"{BASE} lacks the venv module; install it (on Debian, python3-venv) or {RETRY}")
    if VENV.is_symlink() or (
        VENV.exists() and not (VENV / "pyvenv.cfg").exists() and os.listdir(VENV)
    ):
        sys.exit(f"{VENV} is not an environment that make can rebuild; move it away")
    print(f"Making the environment {VENV}", flush=True)
    if not succeeds(BASE, "-m", "venv", "--clear", str(VENV)):
        fail("The environment could not be made")


def install(name):
    print(f"Installing from {name}", flush=True)
    is_lock = name.endswith(".lock")
    project = ["--no-build-isolation", "--editable", "."]
    what = ["--no-deps", *(["--require-hashes", "-r", name] if is_lock else project)]
    uv = find_uv()
    # Compiling starts Python, which must wait until the project's path is mended below.
    compiled = ["--compile-bytecode"] if is_lock else []
    if not (uv and succeeds(uv, "pip", "install", "--python", PYTHON, *compiled, *what)):
        print("uv could not do it, so pip will, more slowly", flush=True)
        if not pip(*what):
            fail(f"{name} could not be installed")
    if not is_lock:
        # Python reads this path in the locale's encoding, so it must not hold the folder's name.
        for link in VENV.glob("lib/*/site-packages/*truncens*.pth"):
            link.write_text(os.path.relpath("src", link.parent) + "\n")
        succeeds(PYTHON, "-m", "compileall", "-q", "src")


def find_uv():
    own = VENV / "bin/uv"
    if not own.exists() and not shutil.which("uv"):
        pip("--require-hashes", "-r", "requirements-uv.lock")
    if not any(name in os.environ for name in ("UV_DEFAULT_INDEX", "UV_INDEX_URL")):
        # uv does not read pip's settings, and would pass over a mirror.
        ask = [PYTHON, "-m", "pip", "config", "get", "global.index-url"]
        index = (
            os.environ.get("PIP_INDEX_URL")
            or subprocess.run(ask, capture_output=True).stdout.decode()
        )
        os.environ.update({"UV_DEFAULT_INDEX": index.strip()} if index else {})
    return str(own) if own.exists() else shutil.which("uv")


def pip(*arguments):
    return succeeds(PYTHON, "-m", "pip", "install", "--disable-pip-version-check", *arguments)


def succeeds(*command):
    LOG.parent.mkdir(exist_ok=True)
    with LOG.open("ab") as log:
        return subprocess.call(command, stdout=log, stderr=log) == 0


def fail(what):
    last = LOG.read_text(encoding="utf-8", errors="replace").splitlines()[-5:]
    sys.exit("\n".join([*last, f"{what}; see {LOG}"]))


if __name__ == "__main__":
    main(sys.argv[1:])
