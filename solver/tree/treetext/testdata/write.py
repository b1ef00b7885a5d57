"""Writes the files beside it with networkx, pydot, pygraphviz and Graphviz. Run it in this folder."""

import json
import subprocess

import networkx as nx

WEIGHTS = {"hub": 9, "New York": 5.5, "Zürich": "p", 'the "end"': None, "leaf": 1e-05}
EDGES = [("hub", "New York"), ("New York", "Zürich"), ("hub", 'the "end"'), ("hub", "leaf")]


def tree(kind):
    graph = kind()
    graph.add_nodes_from((name, {"weight": weight}) for name, weight in WEIGHTS.items())
    graph.add_edges_from(EDGES)
    return graph


def save(name, text):
    with open(name, "w", encoding="utf-8") as file:
        file.write(text)


def run(*command, text=None):
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


save("node-link-links.json", json.dumps(nx.node_link_data(tree(nx.Graph), link="links")))
save("node-link-edges.json", json.dumps(nx.node_link_data(tree(nx.DiGraph), link="edges"), indent=1))
save("tree-data.json", json.dumps(nx.tree_data(tree(nx.DiGraph), "hub")))
nx.nx_pydot.write_dot(tree(nx.Graph), "pydot.dot")
nx.nx_agraph.write_dot(tree(nx.DiGraph), "pygraphviz.dot")
labelled = 'graph { a [label=9]; b [label="5.5"]; c [label=p]; d [label="π"]; e [label="1e-5"]; a -- b -- c; a -- {d e} }'
save("labels-laid-out.dot", run("dot", "-Tdot", text=labelled))
save("labels-canon.dot", run("dot", "-Tcanon", text=labelled))
save("gvgen-tree.dot", run("gvgen", "-t2"))
save("gvgen-cycle.dot", run("gvgen", "-c4"))
