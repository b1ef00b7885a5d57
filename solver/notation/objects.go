package notation

import (
	"slices"
	"strings"

	"stackvc/solver/internal/literal"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readObjects goes by the structure of JSON objects and Python dicts. It returns the weights of
// records. Otherwise it cuts the text down to the member that holds the weights, for the other stages.
func (s *source) readObjects() ([]span, error) {
	whole, values := s.findObjects()
	if len(values) == 1 {
		inner, err := s.descend(values[0])
		if err != nil {
			return nil, err
		}
		if records := recordsIn(inner); records != nil {
			values = records
		} else {
			s.keepOnly(whole, placeOf(inner))
			return nil, nil
		}
	}
	if values == nil || slices.ContainsFunc(values, func(v literal.Value) bool { return !v.Is(literal.Object) }) {
		return nil, nil
	}
	if before := s.trim(span{0, whole.start}, wordBreaks+"\n`"); !before.isEmpty() {
		s.noticeSkipped([]span{before}, "a title")
	}
	records := make([]record, len(values))
	for i, value := range values {
		records[i].place = placeOf(value)
		for key, member := range value.Members {
			records[i].members = append(records[i].members, keyed{key.Text(), s.contentOf(member)})
		}
	}
	return s.weightsOf(records)
}

// findObjects parses from the first brace on: one value, or an object on each line. It finds none
// unless they are all that can hold the weights.
func (s *source) findObjects() (whole span, values []literal.Value) {
	start := strings.IndexByte(s.text, '{')
	if start < 0 {
		return span{}, nil
	}
	if before := strings.TrimRight(s.text[:start], " \t\n"); strings.HasSuffix(before, "[") {
		start = len(before) - 1
	}
	whole = span{start, start}
	for next := start; next == start || scan.ByteAt(s.text, next) == '{'; next = scan.SkipSpace(s.text, whole.end) {
		value, slip := literal.Parse(s.text, next)
		if slip != nil {
			return span{}, nil
		}
		values, whole.end = append(values, value), placeOf(value).end
	}
	around := sampleLine(strings.ReplaceAll(s.text[:start]+" "+s.text[whole.end:], "\n", " "))
	if around.values > 2 || around.priceable > 0 || strings.Contains(s.text[whole.end:], "{") {
		return span{}, nil
	}
	return whole, values
}

// descend follows the keys that name the weights, and names the keys that it passes by.
func (s *source) descend(value literal.Value) (literal.Value, error) {
	for depth := 0; depth < 3; depth++ {
		var bestKey, best, rival literal.Value
		bestRank := 0
		for key, member := range value.Members {
			if rank := s.rankMember(key.Text(), member); rank > bestRank {
				bestKey, best, rival, bestRank = key, member, literal.Value{}, rank
			} else if rank == bestRank && rank > 0 {
				rival = key
			}
		}
		if bestRank == 0 {
			break
		}
		if rival.Exists() {
			return value, s.errorAt(s.contentOf(rival), "Both "+s.quote(s.contentOf(bestKey))+" and "+s.cite(s.contentOf(rival))+" may hold the weights. Keep only one of them.")
		}
		var others []*sideField
		for key, member := range value.Members {
			if key != bestKey {
				others = append(others, &sideField{heading: key.Text()})
			}
			if weigh.AsksPriceable(key.Text()) && !member.Is(literal.Scalar) && strings.Trim(member.Text(), "[]{}() \n") != "" {
				s.refuseUnlessMarked(s.contentOf(key))
			}
		}
		s.noticeFields("the key "+scan.Quote(bestKey.Text()), others)
		value = best
	}
	return value, nil
}

// rankMember tells how well a member's key names the list of weights, and is 0 if it holds no list.
func (s *source) rankMember(key string, member literal.Value) int {
	rank := weigh.Rank(key)
	if scan.IsOneOf(key, "path", "instance", "data") || scan.IsOneOf(key, "nodes", "vertices") && recordsIn(member) != nil {
		rank = weigh.SuggestsWeights
	}
	if rank == 0 || member.Is(literal.Scalar) && sampleLine(member.Text()).values < 2 {
		return 0
	}
	for inner, value := range member.Members {
		if value.Is(literal.Scalar) && weigh.Rank(inner.Text()) >= rank && weigh.Rank(key) > 0 {
			return 0 // the record of a vertex that is called w
		}
	}
	return rank
}

// recordsIn returns the objects that a list or dict consists of. An object with one weight is a record itself.
func recordsIn(value literal.Value) []literal.Value {
	if value.Get("weight").Is(literal.Scalar) && sampleLine(value.Get("weight").Text()).values < 2 {
		return []literal.Value{value}
	}
	var records []literal.Value
	isRecord := func(item literal.Value) bool {
		records = append(records, item)
		return item.Is(literal.Object)
	}
	for item := range value.Items {
		if !isRecord(item) {
			return nil
		}
	}
	for _, member := range value.Members {
		if !isRecord(member) {
			return nil
		}
	}
	return records
}

func (s *source) keepOnly(whole, kept span) {
	if whole == kept {
		return
	}
	s.rewrite(func(text string, i int) (int, string) {
		switch i {
		case whole.start:
			return kept.start - i, ""
		case kept.start:
			return kept.end - i, text[i:kept.end]
		case kept.end:
			return whole.end - i, ""
		}
		return 0, ""
	})
}

func placeOf(value literal.Value) span {
	start, end := value.Place()
	return span{start, end}
}

// contentOf leaves out the quotes and a constructor, as in Decimal('2.5').
func (s *source) contentOf(value literal.Value) span {
	place := placeOf(value)
	if name, _, isCall := strings.Cut(s.at(place), "("); isCall && isConstructor(name[strings.LastIndexByte(name, '.')+1:]) {
		place = span{place.start + len(name) + 1, place.end - 1}
	}
	return s.trim(place, `"' `)
}
