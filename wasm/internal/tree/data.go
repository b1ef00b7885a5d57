package tree

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/tree"
	"stackvc/wasm/internal/export"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
	"stackvc/wasm/internal/tell"
	"stackvc/wasm/internal/tree/story"
)

// This file writes a solved tree as data. docs/script-api.md is the contract of the solution.

type solution struct {
	Cover   jsonout.List
	Edges   jsonout.List
	Names   []string `wire:"optional"`
	Notices []string
	Prices  jsonout.List
	Revenue string
	Shape   string
	Shares  jsonout.List
	Weights jsonout.List
}

// solutionOf lists the edges by their lower ends, and the shares in the same order.
func solutionOf(t story.Terms, s tree.Solution) solution {
	root := t.Tree.Root()
	edges := jsonout.List{Len: t.N() - 1, AppendItem: func(out []byte, v int) []byte {
		if v >= root {
			v++
		}
		out = shape.AppendValue(append(out, '['), int64(t.Parent(v)+1), 0)
		return append(shape.AppendValue(append(out, ','), int64(v+1), 0), ']')
	}}
	return solution{
		Shape: "tree", Weights: shape.Values(t.Tree.Weights(), t.Scale), Edges: edges,
		Names: t.Names, Notices: t.Notices,
		Revenue: shape.ValueText(s.Revenue, t.Scale), Prices: shape.Values(s.Prices, t.Scale),
		Cover:  shape.Cover(s.Cover),
		Shares: shape.Values(slices.Concat(s.Shares[:root], s.Shares[root+1:]), t.Scale),
	}
}

func (l lesson) Export(format string) ([]byte, error) {
	switch s := l.story; format {
	case "csv":
		return resultCSV(s), nil
	case "json":
		return append(jsonout.Append(nil, solutionOf(s.Terms, s.Solution)), '\n'), nil
	case "dot":
		return resultDOT(s), nil
	}
	return nil, fmt.Errorf("a tree has no export format %.30q", format)
}

func resultCSV(s *story.Story) []byte {
	out := []byte("vertex,name,parent,weight,share,price,bought\r\n")
	for v, weight := range s.Tree.Weights() {
		cells := [...]string{
			strconv.Itoa(v + 1), export.Cell(s.GivenName(v)), 3: shape.ValueText(weight, s.Scale),
			6: say.Either(s.Cover[v], "yes", "no"),
		}
		if s.Parent(v) >= 0 {
			cells[2], cells[4] = strconv.Itoa(s.Parent(v)+1), shape.ValueText(s.Shares[v], s.Scale)
		}
		if s.IsPriceable(v) {
			cells[5] = shape.ValueText(s.Charge(v), s.Scale)
		}
		out = append(append(out, strings.Join(cells[:], ",")...), "\r\n"...)
	}
	return out
}

func resultDOT(s *story.Story) []byte {
	purchase := tell.Purchase{Terms: s.Terms.Terms, Prices: s.Prices, Response: s.Response}
	file := export.NewDOT(purchase, "root=v"+strconv.Itoa(s.Tree.Root()+1), "rankdir=LR")
	for v, depth := range s.Depths {
		file.Vertex(v, depth%2 == 1)
	}
	for v, parent := range s.Tree.Parents() {
		if parent >= 0 {
			file.Edge(parent, v, s.Shares[v])
		}
	}
	return file.Close()
}

func (l lesson) Table(rows int) shape.Table {
	s := l.story
	table := shape.Table{
		Columns: []string{"Vertex", "Number", "Hangs on", "Share above", "Shares below", "Price", "Sold"},
		Note:    "A price is the sum of the shares on its vertex’s edges.",
	}
	for i, v := range s.Tree.Priceable()[:min(s.K(), rows)] {
		parent := "nothing"
		if s.Parent(v) >= 0 {
			parent = s.Name(s.Parent(v))
		}
		table.Rows = append(table.Rows, []string{
			s.WholeName(v), say.Count(v + 1), parent, s.Number(s.Shares[v]), s.Number(s.Prices[i] - s.Shares[v]),
			s.Number(s.Prices[i]), say.Either(s.Cover[v], "yes", "no"),
		})
	}
	return table
}
