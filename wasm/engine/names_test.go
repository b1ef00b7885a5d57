package engine_test

import (
	"strings"
	"testing"

	"stackvc/wasm/engine"
)

func TestLongNamesStayDistinctAndAreGivenWhole(t *testing.T) {
	for _, text := range []string{
		"tree: 19 (distribution_centre_north=p) distribution_centre_south=p",
		"graph: a=19 distribution_centre_north=p distribution_centre_south=p " +
			"distribution_centre_north-a-distribution_centre_south",
	} {
		e := &engine.Engine{}
		must(t, e, "open", "", text)
		frame := decode[engine.Frame](t, must(t, e, "frame", "view=play&table=1", ""))
		var spoken string
		for _, spot := range frame.Figure.Spots {
			spoken += spot.Label + "\n"
		}
		for i, side := range []string{"north", "south"} {
			whole, short := "distribution_centre_"+side, "distributi…"+side
			if frame.Leader.Sliders[i].Name != short || !strings.Contains(frame.Figure.SVG, ">"+short+"<") {
				t.Errorf("%s: a slider or the figure lacks %s", text, short)
			}
			if frame.Table.Rows[i][0] != whole || !strings.Contains(spoken, whole+",") {
				t.Errorf("%s: the table or a vertex's label lacks %s", text, whole)
			}
		}
	}
}
