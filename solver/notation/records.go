package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A record is the named fields of one vertex.
type record struct {
	place   span
	members []keyed
}

type keyed struct {
	key   string
	value span
}

// readRecordLines reads "key = value" lines whose keys repeat, as YAML and printed objects leave
// them. A record starts at a dash or else at the first key.
func (s *source) readRecordLines(lines []span) ([]span, error) {
	var records []record
	firstKey, hasDashes, hasWeights := "", false, false
	for _, line := range lines {
		equals := strings.LastIndexByte(s.at(line), '=')
		if equals < 0 {
			return nil, nil
		}
		// The first key may follow the name of the whole list.
		keyStart := line.start + strings.LastIndexByte(s.at(line)[:equals], '=') + 1
		key, isItem := strings.CutPrefix(s.at(s.trim(span{keyStart, line.start + equals}, wordBreaks)), "- ")
		value := s.trim(span{line.start + equals + 1, line.end}, wordBreaks)
		if records == nil && value.isEmpty() && !isItem {
			continue
		}
		if records == nil {
			firstKey, hasDashes = key, isItem
		}
		if isItem || !hasDashes && key == firstKey {
			records = append(records, record{place: line})
		}
		last := &records[len(records)-1]
		last.members, hasWeights = append(last.members, keyed{key, value}), hasWeights || weigh.Rank(key) > 0
	}
	if len(records) < 2 || len(records[0].members) == 1 && (!hasWeights || weigh.Rank(firstKey) == 0 && hasDashes) {
		return nil, nil
	}
	return s.weightsOf(records)
}

// weightsOf takes from each record the field that best names a weight. One that is marked as
// priceable may do without.
func (s *source) weightsOf(records []record) ([]span, error) {
	weightKey := ""
	for _, r := range records {
		for _, member := range r.members {
			if member.key != weightKey && weigh.Rank(member.key) > weigh.Rank(weightKey) {
				weightKey = member.key
			}
		}
	}
	weights := make([]span, len(records))
	var fields []*sideField
	byKey := map[string]*sideField{}
	for v, r := range records {
		weights[v] = span{r.place.start, r.place.start}
		found := 0
		for _, member := range r.members {
			if member.key == weightKey && weightKey != "" {
				weights[v] = member.value
				found++
			}
		}
		for _, member := range r.members {
			if member.key == weightKey {
				continue
			}
			if byKey[member.key] == nil {
				byKey[member.key] = newSideField(member.key, false)
				fields = append(fields, byKey[member.key])
			}
			if err := byKey[member.key].see(s, v, member.value, weights[v]); err != nil {
				return nil, err
			}
		}
		if found > 1 || found == 0 && !s.isFlagged(v) {
			return nil, s.errorAt(r.place, "The record "+s.cite(r.place)+" does not have one weight. Give each record a field named weight, with p for a priceable vertex.")
		}
	}
	s.noticeFields("the field "+scan.Quote(weightKey)+" of each record", fields)
	return weights, nil
}
