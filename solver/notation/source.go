package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A source is the text being read. It knows the way back from the rewritten text to the original,
// so that messages quote and mark what the user wrote.
type source struct {
	original string
	text     string
	rewrites [][]shift
	notices  []string

	// What the fields beside the weights say.
	around      weigh.Surroundings
	flagged     []bool // priceable, whatever the weight; it ends at the last such vertex
	unreadMarks error
}

// A span is a range of bytes in a source's rewritten text.
type span struct{ start, end int }

// A shift records a replacement of another length: where it ends in the new text, and what it
// replaced in the old.
type shift struct{ newEnd, oldStart, oldEnd int32 }

func (s *source) at(place span) string { return s.text[place.start:place.end] }

// A rule looks at text[i] and returns how many bytes to replace, 0 for none, and with what.
type rule func(text string, i int) (length int, replacement string)

// rewrite applies the rule from left to right.
func (s *source) rewrite(apply rule) {
	var result strings.Builder
	var shifts []shift
	text, copied := s.text, 0
	for i := 0; i < len(text); {
		length, replacement := apply(text, i)
		if length == 0 || replacement == text[i:i+length] {
			i += max(length, 1)
			continue
		}
		if copied == 0 {
			result.Grow(len(text))
		}
		result.WriteString(text[copied:i])
		result.WriteString(replacement)
		i += length
		copied = i
		if len(replacement) != length {
			shifts = append(shifts, shift{int32(result.Len()), int32(i - length), int32(i)})
		}
	}
	if copied > 0 {
		result.WriteString(text[copied:])
		s.text, s.rewrites = result.String(), append(s.rewrites, shifts)
	}
}

// origin returns the bytes of the original that became the span. It takes linear time, which
// suits the few messages of one reading.
func (s *source) origin(place span) (start, end int) {
	start, end = place.start, place.end
	for i := len(s.rewrites) - 1; i >= 0; i-- {
		start, end = unshift(s.rewrites[i], start, true), unshift(s.rewrites[i], end, false)
	}
	start = min(start, len(s.original))
	return start, min(max(start, end), len(s.original))
}

// unshift undoes one rewrite. Where text was deleted, a start lies after it and an end before it.
func unshift(shifts []shift, offset int, isStart bool) int {
	old := offset
	for _, next := range shifts {
		if int(next.newEnd) > offset || !isStart && int(next.newEnd) == offset && int(next.oldStart) == old {
			return min(old, int(next.oldEnd))
		}
		old = offset + int(next.oldEnd-next.newEnd)
	}
	return old
}

func (s *source) quote(place span) string {
	start, end := s.origin(place)
	// The span lacks a last bracket that a rewrite removed, as in "Weight (kg)".
	text := s.original[start:end]
	if scan.IsAnyOf(scan.ByteAt(s.original, end), ")]}") && strings.LastIndexAny(text, "([{") > strings.LastIndexAny(text, ")]}") {
		text = s.original[start : end+1]
	}
	return scan.Quote(text)
}

// position gives the line and column of the span in words.
func (s *source) position(place span) string {
	start, _ := s.origin(place)
	return scan.Position(s.original, start)
}

// cite quotes the span with its position.
func (s *source) cite(place span) string { return s.quote(place) + " (" + s.position(place) + ")" }

func (s *source) errorAt(place span, message string) error {
	start, end := s.origin(place)
	start, end = scan.Selection(s.original, start, end)
	return &Error{Message: message, Start: start, End: end}
}

func (s *source) notice(text string) { s.notices = append(s.notices, text) }
