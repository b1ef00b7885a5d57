package form

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

func number(word string) (n int, found bool) {
	if digits, rest := scan.CutDigits(strings.TrimPrefix(word, "-")); digits == "" || rest != "" {
		return 0, false
	}
	n, err := strconv.Atoi(word)
	return n, err == nil
}

func isNumber(word string) bool {
	_, found := number(word)
	return found
}

// areEdges reports whether the first column and the other one are the edges of a connected graph,
// on vertices that are all named or else numbered without a gap.
func areEdges(all, rows []row, other int) bool {
	numbered, hasThird := isNumber(rows[0].words[0]), len(rows[0].words) == 3
	if numbered && hasThird && len(rows) < 3 {
		return false
	}
	parts := network{index: map[string]int{}}
	starts := map[string]bool{}
	low, high, hasPriceable := 1, 0, false
	for _, r := range rows {
		from, to := r.words[0], r.words[other]
		for _, end := range [...]string{from, to} {
			n, isNumbered := number(end)
			if isNumbered != numbered || !numbered && weigh.IsValue(end) {
				return false
			}
			low, high = min(low, n), max(high, n)
		}
		if from == to {
			return false
		}
		starts[from] = true
		parts.join(from, to)
		hasPriceable = hasPriceable || hasThird && weigh.IsPriceable(r.words[3-other])
	}
	if !parts.isConnected() || numbered && (low < -1 || high-low > len(parts.index)-1+max(0, -low)) {
		return false
	}
	if !hasThird {
		return true
	}
	// Beside weights, a vertex has one row, and a word like “fixed” in every row is no vertex.
	endsStart := slices.ContainsFunc(rows, func(r row) bool { return starts[r.words[other]] || r.words[other] == all[0].words[0] })
	return (endsStart || numbered) && (!hasPriceable || len(starts) == len(rows)) && (other == 1 || hasPriceable)
}

// A network is a graph on words.
type network struct {
	index map[string]int
	edges [][2]int
}

func (n *network) vertex(word string) int {
	v, known := n.index[word]
	if !known {
		v = len(n.index)
		n.index[word] = v
	}
	return v
}

func (n *network) join(a, b string) { n.edges = append(n.edges, [2]int{n.vertex(a), n.vertex(b)}) }

func (n *network) isConnected() bool {
	parts, count := scan.NewComponents(len(n.index)), len(n.index)
	for _, e := range n.edges {
		if parts.Join(e[0], e[1]) {
			count--
		}
	}
	return count == 1
}

// isAdjacency looks for rows of unequal width, each a vertex and then other rows' vertices.
func isAdjacency(rows []row) bool {
	isRagged := slices.ContainsFunc(rows, func(r row) bool { return len(r.words) != len(rows[0].words) })
	if len(rows) < 3 || !isRagged {
		return false
	}
	parts := network{index: map[string]int{}}
	for i, r := range rows {
		if parts.vertex(r.words[0]) != i || weigh.IsPriceable(r.words[0]) {
			return false
		}
	}
	for _, r := range rows {
		for _, neighbour := range r.words[1:] {
			if _, hasRow := parts.index[neighbour]; !hasRow || neighbour == r.words[0] {
				return false
			}
			parts.join(r.words[0], neighbour)
		}
	}
	return parts.isConnected()
}

// isMETIS checks the counts of the first row: vertices, edges, and which weights the rows hold.
func isMETIS(rows []row) bool {
	var counts [4]int
	if len(rows[0].words) < 2 || len(rows[0].words) > len(counts) {
		return false
	}
	for i, word := range rows[0].words {
		counts[i], _ = number(word)
	}
	vertices, edges, format := counts[0], counts[1], counts[2]
	if vertices != len(rows)-1 || edges < 1 || format < 0 || format%10 > 1 || format/10%10 > 1 || format > 111 {
		return false
	}
	words := 0
	for _, r := range rows[1:] {
		words += len(r.words)
	}
	perVertex := format/100 + format/10%10*max(1, counts[3])
	return words == vertices*perVertex+2*edges*(1+format%10) && !slices.ContainsFunc(rows[1:], func(r row) bool {
		n, _ := number(r.words[len(r.words)-1])
		return format%10 == 0 && (n < 1 || n > vertices)
	})
}

// isMatrix looks for a square, perhaps with labels above and to the left, that is symmetric with a
// zero diagonal or else holds only 0 and 1 off the diagonal.
func isMatrix(rows []row) bool {
	n := len(rows[len(rows)-1].words)
	return isSquareOfEdges(rows, n) || len(rows) == n && isSquareOfEdges(rows, n-1)
}

func isSquareOfEdges(rows []row, n int) bool {
	if n < 3 || len(rows) < n || len(rows) > n+1 {
		return false
	}
	rows = rows[len(rows)-n:]
	if slices.ContainsFunc(rows, func(r row) bool { return len(r.words) != len(rows[n-1].words) }) {
		return false
	}
	cell := func(i, j int) weigh.Value { return weigh.Parse(rows[i].words[len(rows[i].words)-n+j]) }
	symmetric, binary, edges := true, true, 0
	for i := range n {
		for j := range n {
			entry := cell(i, j)
			isZero := entry.IsWhole && entry.Whole == 0
			if i == j {
				symmetric = symmetric && isZero
				continue
			}
			if symmetric = symmetric && entry.IsNumber && entry == cell(j, i); !isZero {
				binary = binary && entry.IsWhole && entry.Whole == 1
				edges++
			}
		}
	}
	return (symmetric || binary) && edges >= n-1 && (edges < n*(n-1) || symmetric)
}
