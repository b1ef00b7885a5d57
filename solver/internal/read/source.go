package read

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
)

// A source is the text being read. It knows the way back from the rewritten text to the original,
// so that messages quote and mark what the user wrote.
type source struct {
	original, text string
	rewrites       [][]shift
	made           []madeText
}

// A span is a range of bytes in a source's rewritten text. The zero span is a cell that is absent.
// One that [source.make] returned has a negative start, and stands for a text of its own.
type span struct{ start, end int }

// A madeText is not in the source as it stands, because it had escapes or was worked out.
type madeText struct {
	text  string
	place span
}

// A shift records a replacement of another length: where it ends in the new text, and what it replaced in the old.
type shift struct{ newEnd, oldStart, oldEnd int32 }

func (place span) isEmpty() bool  { return place.start == place.end }
func (place span) isAbsent() bool { return place == span{} }

// make returns a cell for a text that stands for the one at a place.
func (s *source) make(text string, place span) span {
	switch {
	case text == "":
		return span{place.end, place.end}
	case place.end <= len(s.text) && text == s.at(place):
		return place
	}
	s.made = append(s.made, madeText{text, place})
	return span{-len(s.made), 0}
}

func (s *source) at(cell span) string {
	if cell.start < 0 {
		return s.made[-cell.start-1].text
	}
	return s.text[cell.start:cell.end]
}

func (s *source) placeOf(cell span) span {
	if cell.start < 0 {
		return s.made[-cell.start-1].place
	}
	return cell
}

// value returns a cell in keyboard characters, without the marks of Markdown and LaTeX around it.
func (s *source) value(cell span) string {
	text := scan.Keyboard(s.at(cell))
	if len(text) > 2 && (text[0] == '*' || text[0] == '`' || text[0] == '$') {
		return cmp.Or(strings.Trim(text, "*`$\\"), text)
	}
	return text
}

// between spans both cells and what lies between them.
func (s *source) between(first, last span) span {
	first, last = s.placeOf(first), s.placeOf(last)
	return span{min(first.start, last.start), max(first.end, last.end)}
}

// unquoted returns the cell for a text in quotes, with JSON's escapes.
func (s *source) unquoted(place span) span {
	place.start, place.end = scan.Inside(s.text, place.start, place.end)
	return s.make(scan.Unescape(s.at(place)), place)
}

func (s *source) trim(place span, padding string) span {
	rest := strings.TrimLeft(s.at(place), padding)
	return span{place.end - len(rest), place.end - len(rest) + len(strings.TrimRight(rest, padding))}
}

// rewrite applies a rule from left to right, wherever one of the triggers stands; \x80 stands for all bytes beyond
// ASCII. The rule looks at text[i] and returns how many bytes to replace, 0 for none, and with what.
func (s *source) rewrite(triggers string, apply func(text string, i int) (length int, replacement string)) {
	var isTrigger [256]bool
	for c := range isTrigger {
		isTrigger[c] = scan.IsAnyOf(byte(min(c, utf8.RuneSelf)), triggers)
	}
	var result []byte
	var shifts []shift
	text, copied := s.text, 0
	for i := 0; i < len(text); i++ {
		if !isTrigger[text[i]] {
			continue
		}
		length, replacement := apply(text, i)
		if length > 0 && replacement != text[i:i+length] {
			result = append(append(slices.Grow(result, len(text)-copied), text[copied:i]...), replacement...)
			copied = i + length
		}
		if length > 0 && len(replacement) != length {
			shifts = append(shifts, shift{int32(len(result)), int32(i), int32(copied)})
		}
		i += max(length-1, 0)
	}
	if copied > 0 {
		s.text, s.rewrites = string(append(result, text[copied:]...)), append(s.rewrites, shifts)
	}
}

func (s *source) keepOnly(kept span) {
	s.text, s.rewrites = s.at(kept), append(s.rewrites, []shift{{0, 0, int32(kept.start)}})
}

// inOriginal returns the bytes of the original that became the cell.
func (s *source) inOriginal(cell span) (start, end int) {
	place := s.placeOf(cell)
	start, end = place.start, place.end
	for i := len(s.rewrites) - 1; i >= 0 && !place.isAbsent(); i-- {
		start, end = unshift(s.rewrites[i], start, true), unshift(s.rewrites[i], end, false)
	}
	return min(start, len(s.original)), min(max(start, end), len(s.original))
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
