"""Writes one graph as networkx, igraph, pandas and Graphviz save it. write.R does the same for R.

A file named weighted-* holds the weights. One named bare-* holds only the edges.
"""

import json
import subprocess

import igraph
import networkx as nx
import pandas as pd

WEIGHTS = {"hub": 4.5, "Zürich": float("nan"), "c": 7, "d": 5, "leaf": 2}
EDGES = [("hub", "Zürich"), ("Zürich", "c"), ("c", "d"), ("d", "hub"), ("d", "leaf")]

G = nx.Graph()
G.add_nodes_from((name, {"weight": weight}) for name, weight in WEIGHTS.items())
G.add_edges_from(EDGES)
nx.write_gml(G, "weighted-networkx.gml")
nx.write_graphml(G, "weighted-networkx.graphml")
for name, data in [("node-link", nx.node_link_data), ("adjacency", nx.adjacency_data), ("cytoscape", nx.cytoscape_data)]:
    with open(f"weighted-networkx-{name}.json", "w") as file:
        json.dump(data(G), file)
with open("weighted-networkx-printed.txt", "w") as file:
    print("nodes =", G.nodes(data=True), "\nedges =", G.edges, file=file)
nx.write_edgelist(G, "bare-networkx.edgelist")
dot = nx.nx_pydot.to_pydot(G).to_string()
subprocess.run(["neato", "-Tdot", "-o", "weighted-neato.dot"], input=dot.encode(), check=True)

g = igraph.Graph.TupleList(EDGES)
g.vs["weight"] = [WEIGHTS[name] for name in g.vs["name"]]
g.write_graphml("weighted-igraph.graphml")
g.write_dot("weighted-igraph.dot")
g.write_ncol("bare-igraph.ncol", weights=None)
with open("weighted-igraph-dicts.txt", "w") as file:
    print(g.to_dict_list(), file=file)

frame = nx.to_pandas_edgelist(G)
frame.to_csv("bare-pandas.csv")
frame.to_json("bare-pandas.json")
with open("bare-pandas-printed.txt", "w") as file:
    print(frame, file=file)
pd.DataFrame({"Source": frame.source, "Target": frame.target, "Type": "Undirected"}).to_csv(
    "bare-pandas-semicolons.csv", sep=";", index=False
)
