package path

import (
	"fmt"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// This file writes a solved path as data. docs/script-api.md is the contract of the solution.

type solution struct {
	Bounds  jsonout.List
	Claimed string `wire:"optional"`
	Cover   jsonout.List
	Notices []string
	Path    jsonout.List
	Prices  jsonout.List
	Revenue string
}

func solutionOf(in notation.Instance, s solver.Solution, rule solver.Rule) solution {
	result := solution{
		Path: shape.Values(in.Path.Weights(), in.Scale), Revenue: shape.ValueText(s.Revenue, in.Scale),
		Prices: shape.Values(s.Prices, in.Scale),
		Cover:  shape.Cover(s.Cover), Notices: in.Notices,
		Bounds: jsonout.List{Len: len(s.Bounds), AppendItem: func(out []byte, i int) []byte {
			return shape.AppendBounds(out, s.Bounds[i], in.Scale)
		}},
	}
	if rule == solver.Published {
		result.Claimed = shape.ValueText(s.Claimed, in.Scale)
	}
	return result
}

func (l lesson) Export(format string) ([]byte, error) {
	switch s := l.story; format {
	case "csv":
		return resultCSV(s), nil
	case "json":
		return append(jsonout.Append(nil, solutionOf(s.Instance, s.Solution, s.Rule)), '\n'), nil
	}
	return nil, fmt.Errorf("a path has no export format %.30q", format)
}

func resultCSV(s *story.Story) []byte {
	out, i := []byte("vertex,weight,benchmark_lower,benchmark_upper,true_lower,true_upper,option,price,bought\r\n"), 0
	text := func(units int64) string { return shape.ValueText(units, s.Scale) }
	for v, weight := range s.Path.Weights() {
		cells := [...]string{strconv.Itoa(v + 1), text(weight), 8: "no"}
		if weight == solver.Priceable {
			cells[2], cells[3] = text(s.Bounds[i].Lower), text(s.Bounds[i].Upper)
			cells[4], cells[5] = text(s.TrueBounds(i).Lower), text(s.TrueBounds(i).Upper)
			cells[6], cells[7] = "O"+strconv.Itoa(int(s.Scheme[i])), text(s.Prices[i])
			i++
		}
		if s.Cover[v] {
			cells[8] = "yes"
		}
		out = append(append(out, strings.Join(cells[:], ",")...), "\r\n"...)
	}
	return out
}

func (l lesson) Table(rows int) shape.Table {
	s := l.story
	span := func(b solver.Bounds) string { return s.Number(b.Lower) + " to " + s.Number(b.Upper) }
	table := shape.Table{
		Columns: []string{"Vertex", "Position", "Benchmark bounds", "Option", "True bounds", "Price", "Sold"},
		Note: "Benchmark bounds assume that every earlier vertex is priced at its lower bound. " +
			"True bounds hold at the prices listed.",
	}
	for i := range min(s.K(), rows) {
		table.Rows = append(table.Rows, []string{
			say.P(i), say.Count(s.Position(i) + 1), span(s.Bounds[i]), story.OptionName(s.Scheme[i]),
			span(s.TrueBounds(i)), s.Number(s.Prices[i]), say.Either(s.Sold(i), "yes", "no"),
		})
	}
	return table
}
