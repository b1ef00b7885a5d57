package story

import (
	"stackvc/solver/graph"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var savingCode = []string{
	"cost(X) = his cover, if X is free",
	"saving(X) = cost(none) − cost(X)",
	"rivalry(X) = saving(round part)",
	"  + saving(square part) − saving(X)",
	"earns(X) = saving(X) − rivalry(X)",
}

func (s *Story) savingShot(step Step) shape.Shot {
	e := s.extremes()
	shown := e.all
	shot := shape.Shot{Focus: nowhere, Listing: shape.Listing{Title: "What a set X earns", Lines: savingCode, Lit: 1}}
	switch step.Kind {
	case NoneFree:
		shown = e.none
		shot.Listing.Lit = 0
		shot.Cards = []shape.Card{s.costBars(step)}
		shot.Status = "none of her vertices on offer"
		shot.Sentence = say.Fill("What are her vertices worth to him? Start with none on offer, as if each cost ∞. "+
			"His cheapest cover then costs {}.", s.Number(shown.Cost))
	case SideFree:
		shown = e.alone[step.Side]
		shot.Cards = []shape.Card{s.costBars(step)}
		shot.Status = "for free: " + s.list(s.hers[step.Side])
		shot.Sentence = say.Fill(say.Either(step.Side == graph.A,
			"Every edge joins a round vertex to a square one. Give him her round side, {}, for free, "+
				"and he pays {}. Its saving is {}.",
			"Now give him only her square side, {}, for free: he pays {}, a saving of {}. A free square lets him "+
				"skip round neighbours, whose edges then need other squares. So a side helps itself, "+
				"and hurts the other."),
			s.list(s.hers[step.Side]), s.Number(shown.Cost), s.minus(e.none.Cost, shown.Cost))
	case AllFree:
		shot.Cards = []shape.Card{s.costBars(step)}
		shot.Sentence = say.Fill("Give him {} for free, and he pays {}. The saving is {}, "+
			"and if she asked more in all, he would go back to the first cover.",
			say.Either(s.twoSided(), "both sides", "all her vertices"), s.Number(shown.Cost),
			s.minus(e.none.Cost, shown.Cost))
	case Rivalry:
		shot.Listing.Lit = 2
		shot.Cards = []shape.Card{s.overlapBars()}
		shot.Sentence = s.tellRivalry()
	default:
		shot.Listing.Lit = 4
		shot.Cards = []shape.Card{s.earningBars()}
		shot.Sentence = s.tellEarnings()
	}
	if step.Kind >= AllFree {
		shot.Status = "all her vertices for free"
	}
	shot.Mark = shown.Mark
	values := []shape.Value{
		s.Value("cost", shown.Cost), s.Value("saving", e.saving(shown)),
		s.Value("rivalry", e.rivalry()), s.Value("earns", e.saving(shown)-e.rivalry()),
	}
	known := [...]int{NoneFree: 1, SideFree: 2, AllFree: 2, Rivalry: 3, Earnings: 4}[step.Kind]
	shot.Listing.Values = values[:known]
	return shot
}

func (s *Story) tellRivalry() string {
	e := s.extremes()
	round, square := e.saving(e.alone[graph.A]), e.saving(e.alone[graph.B])
	apart := s.Addition(round, square) + " = " + s.Number(round+square)
	if e.rivalry() == 0 {
		return say.Fill("Apart, the two sides save {}, and together just as much. Their savings do not overlap. "+
			"An overlap would be their rivalry, so here that is 0.", apart)
	}
	return say.Fill("Apart, the two sides save {}, but together only {}. So their savings overlap by {}, which either "+
		"side could give him. That overlap is their rivalry.", apart, s.Number(e.saving(e.all)), s.Number(e.rivalry()))
}

func (s *Story) tellEarnings() string {
	e := s.extremes()
	saving := e.saving(e.all)
	switch {
	case !s.twoSided():
		return say.Fill("Only vertices on opposite sides can be rivals and undercut each other, "+
			"and all hers are {}. So she sells them all and earns the whole saving, {}, with no search.",
			sideNames[s.Graph.Sides()[s.Position(0)]], s.Number(saving))
	case e.rivalry() == 0:
		return say.Fill("A set earns its saving minus its rivalry. With no rivalry, "+
			"selling all her vertices earns the whole saving, {}.", s.Number(saving))
	}
	return say.Fill("Neither side can charge for the overlap, or he would take it from the other. "+
		"So selling all earns saving − rivalry = {}. A smaller set, with less rivalry, may earn more.",
		s.minus(saving, e.rivalry()))
}

// costBars has a row for each offer so far, cut into what he pays and what he saves.
func (s *Story) costBars(step Step) Bars {
	e := s.extremes()
	whole := e.none.shared()
	row := func(key, label string, o Outcome) Row {
		saving := e.saving(o)
		return Row{Key: key, Label: label, Value: "saving " + s.Number(saving), ValueTone: Saved, Bars: []Bar{
			{Key: "paid." + key, To: whole - saving, Tone: Paid, Text: "pays " + s.Number(o.Cost)},
			{Key: "saved." + key, From: whole - saving, To: whole, Tone: Saved},
		}}
	}
	rows := []Row{row("none", "none on offer", e.none)}
	rows[0].Value = ""
	if s.twoSided() {
		for side, name := range sideNames {
			rows = append(rows, row(name, name+" side for free", e.alone[side]))
		}
	}
	rows = append(rows, row("all", say.Either(s.twoSided(), "both sides for free", "all for free"), e.all))
	shown := step.Index - s.Start(Saving) + 1
	return Bars{Key: "bars", Title: "His cheapest cover", Whole: whole, Rows: rows[:shown], Room: len(rows)}
}

// overlap lays the round side's saving against the left end of the joint saving, and the square side's
// against the right end.
func (e *extremes) overlap() (from, to, whole int64) {
	whole = e.saving(e.all)
	return whole - e.saving(e.alone[graph.B]), e.saving(e.alone[graph.A]), whole
}

func (s *Story) barRow(key, label string, bar Bar) Row {
	return Row{Key: key, Label: label, Value: s.Number(bar.To - bar.From), ValueTone: bar.Tone, Bars: []Bar{bar}}
}

func (s *Story) overlapBars() Bars {
	from, to, whole := s.extremes().overlap()
	overlap := Bar{Key: "rivalry", From: from, To: to, Tone: Rivalled}
	bars := Bars{
		Key: "bars", Title: "Rivalry", Total: s.Number(to - from), Tone: Rivalled, Whole: whole, Overlap: overlap,
	}
	bars.Rows = []Row{
		s.barRow("all", "saving of both sides", Bar{Key: "saved.all", To: whole, Tone: Saved}),
		s.barRow("round", "round side alone", Bar{Key: "saved.round", To: to, Tone: Saved}),
		s.barRow("square", "square side alone", Bar{Key: "saved.square", From: from, To: whole, Tone: Saved}),
		s.barRow("rivalry", "their overlap", overlap),
	}
	return bars
}

func (s *Story) earningBars() Bars {
	from, to, whole := s.extremes().overlap()
	earned := s.Number(whole - (to - from))
	return Bars{Key: "bars", Title: "Selling all earns", Total: earned, Tone: Earned, Whole: whole, Rows: []Row{
		s.barRow("all", "saving", Bar{Key: "saved.all", To: whole, Tone: Saved}),
		s.barRow("rivalry", "minus rivalry", Bar{Key: "rivalry", From: from, To: to, Tone: Rivalled}),
		{Key: "earned", Label: "she can charge", Value: earned, ValueTone: Earned, Bars: []Bar{
			{Key: "saved.round", To: from, Tone: Earned, Text: "round " + s.Number(from)},
			{Key: "saved.square", From: to, To: whole, Tone: Earned, Text: "square " + s.Number(whole-to)},
		}},
	}}
}
