"""Makes or mends .venv for `make` and for Snakemake: python tools/environment.py [test] [article]

It must run on any Python 3, if only to say that this one is too old.
"""

import hashlib
import json
import os
import re
import runpy
import shutil
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

VENV = Path(".venv")
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(BIN / ("python.exe" if os.name == "nt" else "python"))
STAMP = VENV / "installed"
LOG = Path("logs/install.log")
BASE = os.path.realpath(getattr(sys, "_base_executable", sys.executable))
HEADING = "== Installing from "
RETRY = "name another, as in: make PYTHON=python3.11"


def main(extras):
    if sys.version_info[:2] < (3, 11):  # noqa: UP036
        sys.exit(f"{BASE} is older than Python 3.11; {RETRY}")
    locks = runpy.run_path(
        str(Path(__file__).parents[1] / "src/truncens/replication/jobs/locks.py")
    )
    with locks["try_lock"](locks["SET_UP"]) or sys.exit(locks["BUSY"]):
        mend(extras)


def mend(extras):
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
    LOG.parent.mkdir(exist_ok=True)
    with LOG.open("a", encoding="utf-8") as log:
        log.write(f"{HEADING}{name}\n")
    is_lock = name.endswith(".lock")
    project = ["--no-build-isolation", "--editable", "."]
    what = ["--no-deps", *(["--require-hashes", "-r", name] if is_lock else project)]
    uv = find_uv()
    # Compiling starts Python, which must wait until the project's path is mended below.
    compiled = ["--compile-bytecode"] if is_lock else []
    if not (uv and succeeds(uv, "pip", "install", "--python", PYTHON, *compiled, *what)):
        require_a_compiler()
        print("uv could not do it, so pip will, more slowly", flush=True)
        if not pip(*what):
            require_a_compiler()
            fail(f"{name} could not be installed")
    if not is_lock:
        # Python reads this path in the locale's encoding, so it must not hold the folder's name.
        for link in project_links(VENV):
            link.write_text(os.path.relpath("src", link.parent) + "\n")
        succeeds(PYTHON, "-m", "compileall", "-q", "src")


def project_links(venv):
    places = ("lib/*/site-packages", "Lib/site-packages")  # the second is Windows'
    return [link for place in places for link in venv.glob(f"{place}/*truncens*.pth")]


def require_a_compiler():
    """Stops if the install failed at a package that has no wheel, and nothing can compile it."""
    said = LOG.read_text(encoding="utf-8", errors="replace").rpartition(HEADING)[2]
    unbuilt = re.search(r"Failed (?:to build|building wheel for) `?([\w.-]+)", said)
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc").split()[0]
    headers = Path(sysconfig.get_path("include"), "Python.h")
    if unbuilt and not (shutil.which(compiler) and headers.exists()):
        sys.exit(
            f"{unbuilt[1]} must be compiled for Python {sysconfig.get_python_version()}, "
            "so install a C compiler and Python's headers (on Debian, gcc and python3-dev), or "
            "use an earlier Python, as in: make PYTHON=python3.13"
        )


def find_uv():
    """uv is quicker than pip, but does not read pip's settings, and would pass over a mirror."""
    settings = pip_settings()
    if settings.get("no-index", "").lower() in ("1", "true", "yes", "on"):
        return None
    if "index-url" in settings and "UV_INDEX_URL" not in os.environ:
        os.environ.setdefault("UV_DEFAULT_INDEX", settings["index-url"])
    if "cert" in settings:
        os.environ.setdefault("SSL_CERT_FILE", settings["cert"])
    if not shutil.which("uv", path=BIN) and not shutil.which("uv"):
        pip("--require-hashes", "-r", "requirements-uv.lock")
    return shutil.which("uv", path=BIN) or shutil.which("uv")


def pip_settings():
    """As `pip install` sees them. `pip config get` would miss the system's own file."""
    listed = subprocess.run([PYTHON, "-m", "pip", "config", "list"], capture_output=True).stdout
    text, settings = listed.decode(errors="replace"), {}
    for section in ("global", "install", ":env:"):  # each overrides the one before
        settings.update(re.findall(rf"^{section}\.([\w-]+)='(.*)'", text, re.MULTILINE))
    return settings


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
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        print("\nInterrupted. Run it again to resume.", file=sys.stderr)
        sys.exit(130)
