"""The workflow's rules, drawn as a graph."""

import pygraphviz

from truncens.replication.files import Row


def draw(rules: Row) -> str:
    """An SVG. An arrow that a longer path implies is left out."""
    graph = pygraphviz.AGraph(directed=True, rankdir="LR", nodesep=0.12, ranksep=0.3)
    graph.node_attr.update(shape="box", style="rounded", fontname="Helvetica", height=0.3)
    graph.edge_attr.update(color="#888888", arrowsize=0.6)
    makers = {path: name for name, rule in rules.items() for path in rule["output"]}
    for name, rule in rules.items():
        graph.add_edges_from((makers[path], name) for path in rule["input"] if path in makers)
        graph.add_edge(name, "book")
    graph.add_edge("book", "crate")
    graph.remove_edges_from([edge for edge in graph.edges() if _implied(graph, *edge)])
    return graph.draw(format="svg", prog="dot").decode()


def _implied(graph: pygraphviz.AGraph, start: str, end: str) -> bool:
    reached = [node for node in graph.successors(start) if node != end]
    for node in reached:
        reached += [later for later in graph.successors(node) if later not in reached]
    return end in reached
