package read

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
)

func (s *source) quote(cell span) string { return scan.Quote(s.written(cell)) }

// position gives the line and column of the cell in words.
func (s *source) position(cell span) string {
	start, _ := s.inOriginal(cell)
	return scan.Position(s.original, start)
}

// cite quotes the cell with its position.
func (s *source) cite(cell span) string { return s.quote(cell) + " (" + s.position(cell) + ")" }

// say completes a message: {it} cites the place, {here} locates it, and each {} is the next detail.
// A detail that is a cell is quoted.
func (s *source) say(place span, message string, details ...any) string {
	parts := strings.SplitN(message, "{}", len(details)+1)
	for i, part := range parts {
		parts[i] = strings.NewReplacer("{it}", s.cite(place), "{here}", s.position(place)).Replace(part)
	}
	for i, detail := range details {
		if cell, isCell := detail.(span); isCell {
			detail = s.quote(cell)
		}
		parts[i] += fmt.Sprint(detail)
	}
	return strings.Join(parts, "")
}

// refuse fails with a message about a place. The zero span is none.
func (s *source) refuse(place span, message string, details ...any) {
	start, end := s.inOriginal(place)
	start, end = scan.Selection(s.original, start, end)
	fail(&Error{Message: s.say(place, message, details...), Start: start, End: end})
}

// expected refuses a slip in the grammar at text[i].
func (s *source) expected(i int, what string) {
	if i >= len(s.text) {
		s.refuse(span{i, i}, "The input ends where {} should follow. It may be cut short.", what)
	}
	_, size := utf8.DecodeRuneInString(s.text[i:])
	place := span{i, max(i+size, scan.WordEnd(s.text, i))}
	s.refuse(place, "Expected {} at {here}, but found {}.", what, place)
}

func (r *reader) notice(message string, details ...any) {
	r.notices = append(r.notices, r.say(span{}, message, details...))
}

func (r *reader) noticeSkipped(lines []span, kind string) {
	if len(lines) == 2 {
		r.notice("Skipped {} and {} as {}.", lines[0], lines[1], kind)
	} else if len(lines) > 0 {
		r.notice("Skipped {}{} as {}.", lines[0], scan.AndMore(len(lines)-1), kind)
	}
}

// noticeAll speaks of the first of these cells, and counts the others.
func (r *reader) noticeAll(message string, found scan.Occurrences, cells []span) {
	if found.Count > 0 {
		r.notice(message, r.quote(cells[found.First])+found.Others())
	}
}

func (r *reader) skipTitles(lines []span) {
	r.titles = append(r.titles, lines...)
	r.noticeSkipped(lines, "a title")
}
