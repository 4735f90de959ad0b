"""Runs scripts in Maxima. Each must confirm its correction and reject the printed form."""

import re
import subprocess
import sys
from pathlib import Path

EXPECTED = [("corrected", "true"), ("printed", "false")]


def confirms(script):
    command = ["maxima", "--very-quiet", "-b", script]
    said = subprocess.run(command, input="", capture_output=True, text=True, timeout=300)
    verdicts = re.findall(r"^(corrected|printed): (\w+)", said.stdout, re.MULTILINE)
    shown = ", ".join(map(": ".join, verdicts)) or "Maxima stopped before its verdict"
    print(f"{script}: {shown}{'' if verdicts == EXPECTED else '  <- WRONG'}", flush=True)
    return verdicts == EXPECTED


def is_dropped(script):
    """Whether the file only says why there is no longer a script of this name."""
    return Path(script).read_text(encoding="utf-8").startswith("/* Dropped.")


if __name__ == "__main__":
    results = [confirms(script) for script in sys.argv[1:] if not is_dropped(script)]
    print(f"Maxima confirms {sum(results)} of {len(results)} corrections.")
    sys.exit(not all(results))
