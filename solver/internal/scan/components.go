package scan

// Components is a union-find on vertices, each of which starts alone.
type Components []int

// NewComponents makes n vertices.
func NewComponents(n int) Components {
	parts := make(Components, n)
	for v := range parts {
		parts[v] = v
	}
	return parts
}

// Join reports whether the edge joins two components, and so closes no cycle.
func (c Components) Join(u, v int) bool {
	u, v = c.find(u), c.find(v)
	c[v] = u
	return u != v
}

func (c Components) find(v int) int {
	for ; c[v] != v; v = c[v] {
		c[v] = c[c[v]]
	}
	return v
}
