package graph

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"stackvc/solver/graph"
	"stackvc/solver/graph/graphtext"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/say"
)

// readSpelled takes commas as separators, unless a quoted name or a position may hold one.
func readSpelled(text string, _ bool) (any, error) {
	if !strings.ContainsAny(text, `"@`) {
		text = strings.ReplaceAll(text, ",", " ")
	}
	if lower := strings.ToLower(text); !strings.HasPrefix(lower, prefix) && !strings.HasPrefix(lower, "cycle:") {
		text = prefix + " " + text
	}
	return graphtext.Read([]byte(text))
}

// isPlain spares what no chat or Markdown reads as anything but a part of the link.
func isPlain(c rune) bool {
	return c < utf8.RuneSelf && (unicode.IsLetter(c) || unicode.IsDigit(c) || strings.ContainsRune(" =-.", c))
}

func (g *instance) LinkKeys() string {
	if g.terms.N() <= link.ReadableUpTo/2 {
		text := strings.TrimSpace(strings.TrimPrefix(g.Text(), prefix))
		if len(text) <= link.ReadableUpTo && strings.TrimFunc(text, isPlain) == "" {
			return "graph=" + strings.ReplaceAll(text, " ", ",")
		}
	}
	return "zg=" + pack(g.terms.Instance)
}

// edgeCountOrder is the order of the code for the number of edges.
const edgeCountOrder = 4

func pack(in graphtext.Instance) string {
	var w link.Writer
	n, edges := len(in.Graph.Weights()), in.Graph.Edges()
	w.Weights(in.Graph.Weights(), in.Scale)
	w.Code(uint64(len(edges)), edgeCountOrder)
	for _, edge := range edges {
		w.Bits(uint64(edge[0]), bits.Len(uint(n-1)))
		w.Bits(uint64(edge[1]), bits.Len(uint(n-1)))
	}
	w.Names(in.Names)
	w.Flag(in.Positions != nil)
	for _, position := range in.Positions {
		if w.Flag(isGiven(position)) {
			writeCoordinate(&w, position[0])
			writeCoordinate(&w, position[1])
		}
	}
	return w.Sealed(n)
}

func unpack(text string, n int) (any, error) {
	if n > graph.MaxVertices {
		return nil, &graph.SizeError{Vertices: n}
	}
	r := link.Unseal(text, n)
	weights, scale := r.Weights(n)
	count := r.Code(edgeCountOrder)
	if r.Failed || count > graph.MaxEdges {
		return nil, link.ErrCutShort
	}
	edges := make([][2]int, count)
	for j := range edges {
		edges[j] = [2]int{int(r.Bits(bits.Len(uint(n - 1)))), int(r.Bits(bits.Len(uint(n - 1))))}
	}
	in := graphtext.Instance{Scale: scale, Names: r.Names(n)}
	if r.Flag() {
		in.Positions = slices.Repeat([][2]float64{{math.NaN(), math.NaN()}}, n)
	}
	for v := range in.Positions {
		if r.Flag() {
			in.Positions[v] = [2]float64{readCoordinate(r), readCoordinate(r)}
		}
	}
	if !r.Whole() {
		return nil, link.ErrCutShort
	}
	var err error
	in.Graph, err = graph.New(weights, edges)
	return in, err
}

func isGiven(position [2]float64) bool { return !math.IsNaN(position[0]) && !math.IsNaN(position[1]) }

// digitsOrder is the order of the code for a coordinate's digits.
const digitsOrder = 7

// writeCoordinate writes the shortest decimal that reads back the same, as digits times a power of ten.
func writeCoordinate(w *link.Writer, value float64) {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'e', -1, 64), "e")
	first, rest, _ := strings.Cut(mantissa, ".")
	digits, _ := strconv.ParseUint(first+rest, 10, 64)
	power, _ := strconv.Atoi(exponent)
	power -= len(rest)
	w.Flag(value < 0)
	w.Code(digits, digitsOrder)
	w.Flag(power < 0)
	w.Code(uint64(max(power, -power)), 0)
}

func readCoordinate(r *link.Reader) float64 {
	sign := func() string { return say.Either(r.Flag(), "-", "") }
	value, err := strconv.ParseFloat(fmt.Sprintf("%s%de%s%d", sign(), r.Code(digitsOrder), sign(), r.Code(0)), 64)
	r.Failed = r.Failed || err != nil
	return value
}
