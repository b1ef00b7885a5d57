package form

// What is offered instead. The tests read each of these examples.
const (
	BracketsExample = "tree: 9 (5 6 p) 4 p 3"
	DOTExample      = "graph { a [weight=4]; b [weight=p]; a -- b }"
	JSONExample     = `{"weights": [4, "p", 7], "edges": [[1, 2], [1, 3]]}`

	inBrackets = "Write a tree with its side branches in brackets, as in " + BracketsExample + "."
	inDOT      = "Write it as DOT, with a weight or p on each vertex: " + DOTExample + "."
	inJSON     = "Write it as JSON, with a weight or p for each vertex: " + JSONExample + "."
	inTable    = "Write a table with the header vertex,parent,weight and a row per vertex, such as 1,,9 for the root and 2,1,p for its child."
	asTree     = "Read it as a tree, or write a path as its weights from left to right."
)

var (
	brackets    = Form{Kind: Brackets, name: "a tree in brackets, not a path", advice: asTree}
	parentTable = Form{Kind: ParentTable, name: "a table with a parent column, not a list of weights", advice: asTree}
	jsonGraph   = Form{Kind: JSON, name: "a graph in JSON, not a list of weights", advice: asTree}
	dot         = Form{Kind: DOT, name: "a graph in Graphviz DOT, not a list of weights", advice: asTree}

	cycle        = unread("a cycle", "Leave out an edge, and write the weights of the path that remains.")
	namedGraph   = unread("a graph given by the name of its shape", inBrackets)
	drawing      = unread("a drawing of a tree", inBrackets)
	newick       = unread("a Newick tree", "Put each vertex before its children, and all but the last child in brackets: (1,p)9; becomes tree: 9 (1) p.")
	mermaid      = unread("a Mermaid diagram", inDOT)
	dimacs       = unread("a DIMACS graph", inDOT)
	tgf          = unread("a graph in Trivial Graph Format", inDOT)
	metis        = unread("a METIS graph", inTable)
	matrixMarket = unread("a Matrix Market file", inJSON)
	matrix       = unread("an adjacency matrix", inJSON)
	adjacency    = unread("an adjacency list", inTable)
	parentList   = unread("a list of parents", inTable)
	edgeList     = unread("an edge list", "The weights belong on the vertices, not on the edges. "+inJSON)
	pairs        = unread("an edge list", "If its rows are vertices and their weights, add the header vertex,weight. "+inJSON)
	triples      = unread("an edge list, or a table of parents without a header", "The weights belong on the vertices, not on the edges. "+inTable)
	gml          = viaNetworkx("GML", "read_gml")
	graphML      = viaNetworkx("GraphML", "read_graphml")
	gexf         = viaNetworkx("GEXF", "read_gexf")
	pajek        = viaNetworkx("Pajek", "read_pajek")
	leda         = unread("a LEDA graph", inDOT)
	graph6       = unread("a graph in graph6 or sparse6", inDOT)
	picture      = unread("a picture", "Open the instance as it was exported: as text, CSV, JSON or HTML.")
	markup       = unread("HTML or XML", "Copy the weights and paste them.")
)

func unread(name, advice string) Form {
	return Form{Kind: Unread, name: name + ", which cannot be read here", advice: advice}
}

func viaNetworkx(format, reader string) Form {
	return unread("a graph in "+format, "Give each node a weight, a number or p, and convert it in Python: "+
		"import json, networkx as nx; print(json.dumps(nx.node_link_data(nx."+reader+"(\"FILE\")))).")
}
