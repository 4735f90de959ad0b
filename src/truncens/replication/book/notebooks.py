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
# The rest of a cell's first line, and all the lines up to the next cell.
CELL = re.compile(r"^# %%(.*)\n((?:(?!# %%).*\n)*)", re.MULTILINE)
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def run(papers: list[str]) -> Row:
    results: Row = {"figures": {}}
    for paper in papers:
        source = read_text(PACKAGE / f"replication/papers/{paper}/notebook.py")
        results[paper], results["figures"][paper] = execute(paper, source)
    return results


def execute(paper: str, source: str) -> tuple[Row, Row]:
    """The notebook with its output, and the `figures` that it leaves for the ledger to check."""
    _refuse_other_imports(paper, source)
    variables: Row = {}
    cells: list[Row] = []
    executed = 0
    for kind, text in CELL.findall(source):
        name = f"cell-{len(cells)}"  # a random one would change the file at every run
        if "markdown" in kind:
            cells.append(v4.new_markdown_cell(re.sub(r"(?m)^# ?", "", text).strip(), id=name))
            continue
        with redirect_stdout(io.StringIO()) as output:
            exec(compile(text, f"the notebook of {paper}", "exec"), variables)
        executed += 1
        outputs = [v4.new_output("stream", text=output.getvalue())] if output.getvalue() else []
        cells.append(
            v4.new_code_cell(text.strip(), id=name, execution_count=executed, outputs=outputs)
        )
    notebook = v4.new_notebook(cells=cells, metadata={"kernelspec": KERNEL})
    return notebook, variables.get("figures", {})


def _refuse_other_imports(paper: str, source: str) -> None:
    modules = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            modules += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            modules.append(str(node.module))
    for module in modules:
        if module.partition(".")[0] not in ALLOWED:
            raise DataError(
                f"the notebook of {paper} imports {module}; it may use only numpy and scipy"
            )
