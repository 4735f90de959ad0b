"""Runs each paper's notebook, and writes it with its output as an .ipynb file.

The source is a script whose cells start with `# %%`. It leaves its results in `figures`.
"""

import ast
import io
import re
from contextlib import redirect_stdout

from nbformat import v4

from truncens.replication.errors import DataError
from truncens.replication.files import Row, read_text
from truncens.replication.jobs.sources import PACKAGE

# A notebook is the sceptic's own route, so it must owe nothing to this package.
ALLOWED = ("numpy", "scipy")
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def run(papers: list[str]) -> Row:
    results: Row = {"figures": {}}
    for paper in papers:
        source = read_text(PACKAGE / f"replication/papers/{paper}/notebook.py")
        results[paper], results["figures"][paper] = execute(paper, source)
    return results


def execute(paper: str, source: str) -> tuple[Row, Row]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for name in (getattr(node, "module", alias.name) for alias in node.names):
                if str(name).partition(".")[0] not in ALLOWED:
                    raise DataError(
                        f"the notebook of {paper} imports {name}; it may use only numpy and scipy"
                    )
    names: Row = {}
    cells: list[Row] = []
    for kind, text in re.findall(r"^# %%(.*)\n((?:(?!# %%).*\n)*)", source, re.MULTILINE):
        name = f"cell-{len(cells)}"  # a random one would change the file at every run
        if "markdown" in kind:
            cells.append(v4.new_markdown_cell(re.sub(r"(?m)^# ?", "", text).strip(), id=name))
            continue
        with redirect_stdout(io.StringIO()) as output:
            exec(compile(text, f"the notebook of {paper}", "exec"), names)
        outputs = [v4.new_output("stream", text=output.getvalue())] if output.getvalue() else []
        count = 1 + sum(earlier["cell_type"] == "code" for earlier in cells)
        cells.append(
            v4.new_code_cell(text.strip(), id=name, execution_count=count, outputs=outputs)
        )
    return v4.new_notebook(cells=cells, metadata={"kernelspec": KERNEL}), names.get("figures", {})
