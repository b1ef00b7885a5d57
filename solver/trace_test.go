package solver_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"stackvc/solver"
	"stackvc/solver/internal/pathtest"
)

func TestTraceShowsTheWorkedExample(t *testing.T) {
	trace := solver.NewTrace(pathtest.Parse("p 3 1 p 2 p 2 5 p"), solver.Corrected)
	for i, want := range [][4]int64{{2, 1, 3, 0}, {2, 1, 2, 3}, {4, 5, 6, 3}, {8, 6, 8, 6}} {
		if r := trace.Round(i); [4]int64{r.SellToSell, r.OutToSell, r.SellToOut, r.OutToOut} != want {
			t.Errorf("p%d: %+v, want %v", i+1, r, want)
		}
	}
	r := solver.NewTrace(pathtest.Parse("1 5 p 9 8 p 3 2 6"), solver.Published).PublishedRound(0)
	if r.O1 != 8 || r.O2 != 5 || r.O3 != 13 {
		t.Errorf("Figure 1 as published: %+v", r)
	}
}

func TestTraceReplaysALongScan(t *testing.T) {
	trace := solver.NewTrace(pathtest.Parse("4 p 9"+strings.Repeat(" 2", 200)), solver.Corrected)
	if end := trace.ScanEnd(0); end != 202 {
		t.Fatalf("the scan ends at %d", end)
	}
	for v := 3; v <= 202; v++ {
		if got, want := trace.Scan(0, v), (solver.Scan{Gap: int64(13 - v%2*2), Alpha: 11, Beta: 13}); got != want {
			t.Fatalf("at %d: %+v, want %+v", v, got, want)
		}
	}
}

func TestTraceAgreesWithTheSolution(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		path := pathtest.Draw(t, 300, -2, 30)
		last := len(path.Priceable()) - 1
		corrected, published := solver.NewTrace(path, solver.Corrected), solver.NewTrace(path, solver.Published)
		if corrected.Round(last).Sell() != corrected.Claimed || published.PublishedRound(last).AGR2() != published.Claimed {
			t.Fatalf("the last round is not the claimed revenue")
		}
		margins := solver.NewMargins(path, published.Prices)
		for i, bounds := range published.Bounds {
			if published.TrueBounds(i) != margins.Bounds(i) {
				t.Fatalf("true bounds of p%d: %v, want %v", i+1, published.TrueBounds(i), margins.Bounds(i))
			}
			scan := published.Scan(i, published.ScanEnd(i))
			if !scan.Crossed() && i < last && (scan.Alpha != bounds.Lower || scan.Beta != bounds.Upper) {
				t.Fatalf("the scan of p%d ends on %+v, want %v", i+1, scan, bounds)
			}
		}
	})
}
