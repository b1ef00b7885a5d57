package trip_test

import (
	"slices"
	"strings"
	"testing"

	"stackvc/solver"
	"stackvc/solver/check"
	"stackvc/wasm/internal/path/story"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/path/trip"
)

// costWith asks the follower what he pays when some priceable vertices are free and the rest are not on offer.
func costWith(t *testing.T, s *story.Story, free func(i int) bool) int64 {
	return storytest.Ask(t, s, story.Priced(0), func(i int) int64 {
		if free(i) {
			return 0
		}
		return solver.Inf
	}).Cost
}

// limitOf is what the follower loses without each part of a plan, added up. It knows no stretches.
func limitOf(t *testing.T, s *story.Story, sold func(i int) bool) (limit int64) {
	for part := range 2 {
		limit += costWith(t, s, func(i int) bool { return sold(i) && s.Position(i)%2 != part }) - costWith(t, s, sold)
	}
	return limit
}

func sumOfStretches(s *story.Story, last int, sold func(i int) bool) (total int64) {
	for j := 0; j <= last; j++ {
		total += s.Stretch(j).Earns(j > 0 && sold(j-1), j < s.K() && sold(j))
	}
	return total
}

func TestTheStretchesOfTheTrailingPath(t *testing.T) {
	s := storytest.Tell(t, storytest.TrailingWins, solver.Corrected)
	var table [][3]int64
	for j := range s.K() + 1 {
		stretch := s.Stretch(j)
		table = append(table, [3]int64{stretch.Earns(true, false), stretch.Earns(false, true),
			stretch.Earns(true, true)})
	}
	if want := [][3]int64{{0, 4, 4}, {0, 0, 3}, {9, 9, 0}, {5, 0, 5}}; !slices.Equal(table, want) {
		t.Errorf("got %v", table)
	}
}

func TestEveryPlansStretchesAddUpToItsLimit(t *testing.T) {
	storytest.Each(t, 400, 18, func(s *story.Story) {
		var highest int64
		best := make([][2]int64, s.K()) // out, and sold
		for plan := range 1 << s.K() {
			sold := func(i int) bool { return plan>>i&1 == 1 }
			limit := limitOf(t, s, sold)
			if sum := sumOfStretches(s, s.K(), sold); sum != limit {
				t.Errorf("plan %b: the stretches earn %d, the limit is %d", plan, sum, limit)
			}
			highest = max(highest, limit)
			for i := range best {
				best[i][plan>>i&1] = max(best[i][plan>>i&1], sumOfStretches(s, i, sold))
			}
		}
		if optimum := check.Optimum(s.Path); highest != optimum {
			t.Errorf("the highest limit is %d, the optimum %d", highest, optimum)
		}
		for i, totals := range best {
			if got := [2]int64{s.BestUpTo(i, false), s.BestUpTo(i, true)}; got != totals {
				t.Errorf("up to p%d the branches give %v, all plans %v", i+1, got, totals)
			}
		}
	})
}

func TestTheCoversBehindSavingsAreTheCheapest(t *testing.T) {
	eachFrame(t, 200, "", func(f *trip.Case, _ int) {
		savings, _ := f.Panel.(trip.Savings)
		for row, cover := range savings.Covers {
			var prices []int64
			for i, _ := f.Index(cover.First); i <= f.Owner(cover.Last); i++ {
				price, _ := cover.Prices(i)
				prices = append(prices, price)
			}
			cover.Sum, cover.Total = strings.TrimPrefix(cover.Sum, "pays "), strings.TrimPrefix(cover.Total, "pays ")
			storytest.AssertSum(t, f.Story, cover)
			if answer := onExtent(t, f.Story, cover, prices...); answer.Cost != cover.Cost {
				t.Errorf("%q costs %d, but he pays %d", cover.Title, cover.Cost, answer.Cost)
			}
			change := cover.Cost - savings.Covers[0].Cost
			if row > 0 && cover.Verdict != f.Number(change)+" more" &&
				!strings.HasSuffix(cover.Verdict, "= "+f.Number(-change)) {
				t.Errorf("%q changes his cost by %d, but shows %q", cover.Title, change, cover.Verdict)
			}
		}
	})
}

func TestRivalsSellTogetherAtTheirPricesAndNoHigher(t *testing.T) {
	eachFrame(t, 300, "rivals", func(f *trip.Case, _ int) {
		bars, _ := f.Panel.(trip.Overlap)
		if !bars.Priced {
			return
		}
		i := bars.I
		saving := func(own, next bool) int64 {
			return f.Boycott().Cost - costWith(t, f.Story,
				func(j int) bool { return own && j == i || next && j == i+1 })
		}
		rivalry := bars.Alone[0] + bars.Alone[1] - bars.Both
		if bars.Alone != [2]int64{saving(true, false), saving(false, true)} || bars.Both != saving(true, true) ||
			rivalry != f.Shift(i) {
			t.Errorf("wrong bars: %+v", bars)
		}
		price, _ := f.Asked(i)
		next, _ := f.Asked(i + 1)
		for _, raised := range [][2]int64{{0, 0}, {1, 0}, {0, 1}} {
			asked := story.Priced(i, price+raised[0], next+raised[1])
			answer := storytest.Ask(t, f.Story, asked, func(int) int64 { return solver.Inf })
			if raised != [2]int64{} && answer.Cover[f.From] && answer.Cover[f.To] ||
				raised == [2]int64{} && answer.Revenue != bars.Both-rivalry {
				t.Errorf("at %d and %d raised by %v he answers %+v", price, next, raised, answer)
			}
		}
	})
}

func TestThePlansThatAreKeptAreTheTwoBranches(t *testing.T) {
	eachFrame(t, 200, "branches", func(f *trip.Case, _ int) {
		last := f.Owner(f.To)
		switch panel := f.Panel.(type) {
		case trip.Plans:
			var kept []int64
			for _, plan := range panel.Plans {
				if plan.Kept {
					kept = append(kept, plan.Total)
				}
				if plan.Total > f.BestUpTo(last, plan.Sold[len(plan.Sold)-1]) {
					t.Errorf("%+v beats its branch", plan)
				}
			}
			if !slices.Equal(kept, []int64{f.BestUpTo(last, true), f.BestUpTo(last, false)}) {
				t.Errorf("kept %v", kept)
			}
		case trip.Trellis:
			for n, note := range f.Notes {
				if !strings.Contains(note, "= "+f.Number(f.BestUpTo(last, n == 0))+" ") {
					t.Errorf("%q does not reach the branch's total", note)
				}
			}
		case trip.Table:
			for j := range panel.Header[1:] {
				cell := func(row int) string { return panel.Rows[row].Cells[j+1].Text }
				storytest.AssertArithmetic(t, f.Story, cell(0)+" "+cell(1)+" = "+cell(2))
			}
		}
	})
}

func TestTheBestTripsLimitsAreTheFollowers(t *testing.T) {
	eachFrame(t, 300, "best", func(f *trip.Case, _ int) {
		var want int64
		switch panel := f.Panel.(type) {
		case trip.Savings:
			want = limitOf(t, f.Story, func(int) bool { return true })
		case trip.Trellis:
			want = check.Optimum(f.Path)
			if limit := limitOf(t, f.Story, panel.Route); limit != want {
				t.Errorf("the route's limit is %d, the optimum %d", limit, want)
			}
		default:
			return
		}
		plain := strings.NewReplacer("round ", "", "square ", "", "saving ", "", "rivalry ", "")
		storytest.AssertArithmetic(t, f.Story, plain.Replace(strings.Join(f.Notes, " ")))
		for _, text := range []string{f.Sentence, f.Notes[len(f.Notes)-1]} {
			if !strings.HasSuffix(text, " "+f.Number(want)+".") {
				t.Errorf("%q does not end in %d", text, want)
			}
		}
	})
}
