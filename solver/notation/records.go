package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readRecords reads "key = value" lines whose keys repeat, as a list of JSON objects leaves them.
func (s *source) readRecords(lines []span) ([]span, error) {
	var firstKey, weightKey string
	var weights []span
	records := 0
	for _, line := range lines {
		equals := strings.LastIndexByte(s.at(line), '=')
		if equals < 0 {
			return nil, nil
		}
		// The first key may follow the name of the whole list.
		keyStart := line.start + strings.LastIndexByte(s.at(line)[:equals], '=') + 1
		key := s.at(s.trim(span{keyStart, line.start + equals}, wordBreaks))
		if firstKey == "" {
			firstKey = key
		}
		if key == firstKey {
			records++
		}
		if weigh.Rank(key) > weigh.Rank(weightKey) {
			weightKey, weights = key, weights[:0]
		}
		if key == weightKey && key != "" {
			weights = append(weights, s.trim(span{line.start + equals + 1, line.end}, wordBreaks))
		}
	}
	if records < 2 || records == len(lines) && weightKey == "" {
		return nil, nil
	}
	if len(weights) != records {
		return nil, s.errorAt(lines[0], "The records that start at "+s.position(lines[0])+" do not each have a weight. Give each one a field named weight.")
	}
	s.notice("Took the weights from the field " + scan.Quote(weightKey) + " of each record.")
	return weights, nil
}
