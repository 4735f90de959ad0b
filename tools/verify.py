"""Runs scripts in Maxima. Each must confirm its correction and reject the printed form."""

import re
import subprocess
import sys

EXPECTED = [("corrected", "true"), ("printed", "false")]


def confirms(script):
    command = ["maxima", "--very-quiet", "-b", script]
    said = subprocess.run(command, input="", capture_output=True, text=True, timeout=300)
    verdicts = re.findall(r"^(corrected|printed): (\w+)", said.stdout, re.MULTILINE)
    shown = ", ".join(map(": ".join, verdicts)) or "Maxima stopped before its verdict"
    print(f"{script}: {shown}{'' if verdicts == EXPECTED else '  <- WRONG'}", flush=True)
    return verdicts == EXPECTED


if __name__ == "__main__":
    results = [confirms(script) for script in sys.argv[1:]]
    print(f"Maxima confirms {sum(results)} of {len(results)} corrections.")
    sys.exit(not all(results))
