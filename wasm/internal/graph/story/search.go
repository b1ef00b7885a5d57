package story

import (
	"slices"
	"strings"

	"stackvc/solver/graph"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

var searchCode = []string{
	"best = what the better side earns alone",
	"at each node of the search:",
	"  ceiling = saving(sold and open)",
	"      − rivalry(sold)",
	"  best = max(best, earns(sold and open))",
	"  if ceiling ≤ best: drop the branch",
	"  sell the next open p, and search on",
	"  give it up, and search on",
	"return the best set",
}

// The lines of searchCode that get lit.
const (
	beginLine   = 0
	ceilingLine = 2
	offerLine   = 4
	dropLine    = 5
	sellLine    = 6
	giveUpLine  = 7
	returnLine  = 8
)

func (s *Story) searchShot(step Step) (shot shape.Shot) {
	search := s.searches[step.Search]
	switch step.Kind {
	case Begin:
		shot = s.beginShot(search)
	case Visit:
		shot = s.visitShot(search, step.At)
	case Improve:
		shot = s.improveShot(search, step.At)
	default:
		shot = s.finishShot(search)
	}
	shot.Listing.Title, shot.Listing.Lines = "The search", searchCode
	return shot
}

// choiceShot shows a choice on the graph, and fades all that is outside the piece.
func (s *Story) choiceShot(search *Search, c choice, active int) shape.Shot {
	shot := shape.Shot{Focus: active, EdgeMark: s.edgesWithin(search.holds)}
	if active == nowhere {
		shot.Focus = search.Order[0]
	}
	shot.Mark = func(v int) shape.Mark {
		mark := shape.Mark{Active: v == active, Faded: !search.holds(v)}
		switch {
		case contains(c.sold, v):
			mark.Price, mark.Covered = "✓", true
		case contains(c.givenUp, v):
			mark.Price = "✗"
		case contains(c.open, v):
			mark.Price = "?"
		}
		return mark
	}
	var parts []string
	for i, vertices := range [][]int{c.sold, c.givenUp, c.open} {
		if len(vertices) > 0 {
			parts = append(parts, [...]string{"✓ sold: ", "✗ given up: ", "? open: "}[i]+s.brief(vertices))
		}
	}
	shot.Status = strings.Join(parts, "  ·  ")
	return shot
}

// brief names a few vertices in a status line, or gives their number.
func (s *Story) brief(vertices []int) string {
	if names := s.fewNames(vertices); names != nil {
		return strings.Join(names, ", ")
	}
	return say.Count(len(vertices))
}

func (s *Story) beginShot(search *Search) shape.Shot {
	round, square := search.Alone[graph.A], search.Alone[graph.B]
	better, best := graph.A, max(round, square)
	if square > round {
		better = graph.B
	}
	shot := s.choiceShot(search, search.selling(func(v int) bool { return s.Graph.Sides()[v] == better }), nowhere)
	shot.Listing = shape.Listing{Lit: beginLine, Values: []shape.Value{s.Value("best", best)}}
	bars := Bars{Key: "bars", Title: "Best so far", Total: s.Number(best), Tone: Earned, Whole: best}
	bars.Rows = []Row{
		s.barRow("round", "selling the round side alone", Bar{Key: "alone.round", To: round, Tone: Earned}),
		s.barRow("square", "selling the square side alone", Bar{Key: "alone.square", To: square, Tone: Earned}),
	}
	shot.Cards = []shape.Card{bars}
	lead := "Which set should she sell?"
	if len(s.searches) > 1 {
		number := slices.Index(s.searches, search) + 1
		lead = say.Fill("Take piece {} of the {} to search.", say.Count(number), say.Count(len(s.searches)))
	} else if len(s.pieces) > 1 {
		lead = "Take the piece with rivals."
	}
	shot.Sentence = say.Fill("{} One side’s vertices only help each other, so alone it earns all it saves: "+
		"{} if round, {} if square. That makes {} the best so far, which the search must beat.",
		lead, s.Number(round), s.Number(square), s.Number(best))
	return shot
}

func (s *Story) visitShot(search *Search, at int) shape.Shot {
	node, c := search.Nodes[at], search.choiceAt(at)
	shot := s.choiceShot(search, c, search.latest(at))
	shot.Cards = []shape.Card{s.tree(search, at, node.Best), s.ceilingGauge(search, at, node.Best)}
	shot.Listing.Values = s.nodeValues(node, node.Best)
	ceiling := s.minus(node.Saving, node.Rivalry)
	switch {
	case at == 0:
		shot.Listing.Lit = ceilingLine
		shot.Sentence = say.Fill("She will sell or give up one vertex at a time. "+
			"All are still open and save him {}, so that is the ceiling on what any set earns. ", s.Number(node.Saving))
	case node.GivesUp:
		shot.Listing.Lit = giveUpLine
		sold := say.Either(c.sold == nil, "none is sold yet", "the sold ones have rivalry "+s.Number(node.Rivalry))
		shot.Sentence = say.Fill("Go back, and give up {} instead. The rest save {}, and {}, so the ceiling is {}. ",
			s.Name(search.latest(at)), s.Number(node.Saving), sold, ceiling)
	default:
		shot.Listing.Lit = sellLine
		shot.Sentence = say.Fill("Sell {}: {}. Sold and open ones save at most {}, so the ceiling is {}. ",
			s.Name(search.latest(at)), s.tellSoldRivalry(search, at, c), s.Number(node.Saving), ceiling)
	}
	best := s.Number(node.Best)
	switch {
	case node.Ceiling() <= node.Best:
		shot.Listing.Lit = dropLine
		shot.Sentence += say.Fill("It does not beat the best, {}: drop this branch.", best)
	case search.abandoned(at):
		shot.Sentence += say.Fill("It is above the best, {}, but the search is out of work.", best)
	case len(c.open) == 0:
		shot.Sentence += say.Fill("That is above the best, {}.", best)
	default:
		shot.Sentence += say.Fill("It is above the best, {}: go on.", best)
	}
	return shot
}

func (s *Story) tellSoldRivalry(search *Search, at int, c choice) string {
	rivalry, before := search.Nodes[at].Rivalry, search.Nodes[search.Parents[at]].Rivalry
	onOtherSide := func(v int) bool { return s.Graph.Sides()[v] != s.Graph.Sides()[c.sold[0]] }
	switch {
	case !slices.ContainsFunc(c.sold, onOtherSide):
		return "with only one side sold, there is no rivalry yet"
	case rivalry == before:
		return "the rivalry of the sold vertices stays " + s.Number(rivalry)
	}
	return say.Fill("the savings of the sold round and square vertices overlap by {}, a rivalry that can only grow",
		s.Number(rivalry))
}

func (s *Story) improveShot(search *Search, at int) shape.Shot {
	node, c := search.Nodes[at], search.choiceAt(at)
	offer := search.selling(func(v int) bool { return !contains(c.givenUp, v) })
	rivalry := node.Saving - node.Offer
	shot := s.choiceShot(search, offer, nowhere)
	gauge := s.gauge(search, "This set earns", node.Saving, rivalry, node.Offer)
	gauge.Rows[0].Bars[0].Tone = Earned
	gauge.Rows[0].Bars[0].Text = "earns " + s.Number(node.Offer)
	shot.Cards = []shape.Card{s.tree(search, at, node.Offer), gauge}
	shot.Listing = shape.Listing{Lit: offerLine, Values: s.nodeValues(node, node.Offer)}
	next := say.Either(search.abandoned(at), "The ceiling is higher still.", "The ceiling is higher still, so go on.")
	if node.Dropped() {
		next = "It meets the ceiling, so this branch is done."
	}
	shot.Sentence = say.Fill("{} Selling {} earns saving − rivalry = {}, a new best. {}",
		say.Either(len(c.open) == 0, "Nothing is open any more.", "As a trial, sell all that is still open."),
		s.list(offer.sold), s.minus(node.Saving, rivalry), next)
	return shot
}

func (s *Story) finishShot(search *Search) shape.Shot {
	sold, best := search.piece.Sold, s.Number(search.Best)
	shot := s.choiceShot(search, search.selling(func(v int) bool { return contains(sold, v) }), nowhere)
	shot.Listing = shape.Listing{Lit: returnLine, Values: []shape.Value{
		s.Value("best", search.Best), {"nodes", say.Count(search.Visited)},
	}}
	result := shape.Entry{
		Title: "The best set earns", Total: best, Note: "after " + say.Plural(search.Visited, "node", "nodes"),
	}
	if len(search.Nodes) > 0 {
		tree := s.tree(search, len(search.Nodes)-1, search.Best)
		tree.Focus, tree.Pointed, tree.Done = max(tree.Holder, 0), tree.Holder, true
		shot.Cards = append(shot.Cards, tree)
	}
	if unseen := search.Visited - len(search.Nodes); unseen > 0 {
		shot.Sentence = say.Fill("Skip the other {}. ", say.Plural(unseen, "node", "nodes"))
	}
	if search.Ceiling > search.Best {
		result.Title, result.Note = "The best found earns", "and no set earns more than "+s.Number(search.Ceiling)
		shot.Sentence += say.Fill("The search is out of work, and ends by trying single changes. "+
			"The best set found earns {}, and no branch that is left has a ceiling above {}.",
			best, s.Number(search.Ceiling))
	} else {
		shot.Sentence += say.Fill("No branch that could beat {} is left, so that is the most that {} can earn. "+
			"She sells {}{}.",
			best, say.Either(len(s.pieces) > 1, "this piece", "any set"), s.list(sold), s.tellGivenUp(search))
	}
	shot.Cards = append(shot.Cards, result)
	return shot
}

func (s *Story) tellGivenUp(search *Search) string {
	givenUp := search.selling(func(v int) bool { return contains(search.piece.Sold, v) }).givenUp
	return say.Either(givenUp == nil, "", ", and gives up "+s.list(givenUp))
}

func (s *Story) nodeValues(node graph.Node, best int64) []shape.Value {
	return []shape.Value{s.Value("ceiling", node.Ceiling()), s.Value("best", best)}
}

func (s *Story) tree(search *Search, at int, best int64) Tree {
	return Tree{
		Search: search, Names: s.Name, Latest: at, Focus: at, Pointed: at, Holder: search.holder(best), Best: best,
	}
}

func (s *Story) ceilingGauge(search *Search, at int, best int64) Bars {
	return s.gauge(search, "Ceiling", search.Nodes[at].Saving, search.Nodes[at].Rivalry, best)
}

// gauge takes a rivalry off a saving, and holds what is left against the best.
func (s *Story) gauge(search *Search, title string, saving, rivalry, best int64) Bars {
	rivals := "rivalry " + s.Number(rivalry)
	row := Row{
		Key: "row", Label: "saving " + s.Number(saving), LabelTone: Saved, Value: rivals, ValueTone: Rivalled,
		Bars: []Bar{
			{Key: "gauge.left", To: saving - rivalry, Tone: Saved, Text: "ceiling " + s.Number(saving-rivalry)},
			{Key: "gauge.rivalry", From: saving - rivalry, To: saving, Tone: Rivalled, Text: rivals},
		},
	}
	return Bars{
		Key: "gauge", Title: title, Total: s.minus(saving, rivalry), Whole: search.Nodes[0].Saving, Rows: []Row{row},
		Best: &best,
	}
}

// Pointed returns the shot as it is while a node of its search tree is pointed at: with that node's
// choice on the graph, and its ceiling. With no such node the shot stays as it is.
func (s *Story) Pointed(shot shape.Shot, at int) shape.Shot {
	if at < 0 || len(shot.Cards) == 0 {
		return shot
	}
	tree, isTree := shot.Cards[0].(Tree)
	if !isTree || at > tree.Latest {
		return shot
	}
	tree.Pointed = at
	pointed := s.choiceShot(tree.Search, tree.choiceAt(at), tree.latest(at))
	shot.Mark, shot.Status, shot.Focus = pointed.Mark, pointed.Status, pointed.Focus
	shot.Cards = []shape.Card{tree, s.ceilingGauge(tree.Search, at, tree.Best)}
	return shot
}
