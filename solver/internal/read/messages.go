package read

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"stackvc/solver/internal/scan"
)

// quote gives the cell as the user wrote it.
func (s *source) quote(cell span) string {
	start, end := s.inOriginal(cell)
	text := s.original[start:end]
	if strings.Contains(text, "(") && scan.ByteAt(s.original, end) == ')' { // a rewrite took it from "Weight (kg)"
		text += ")"
	}
	return scan.Quote(text)
}

// position gives the line and column of the cell in words.
func (s *source) position(cell span) string {
	start, _ := s.inOriginal(cell)
	return scan.Position(s.original, start)
}

// say completes a message: {it} quotes and locates the place, {here} only locates it, and each {} is the next
// detail. A detail that is a cell is quoted.
func (s *source) say(place span, message string, details ...any) string {
	here := s.position(place)
	places := strings.NewReplacer("{it}", s.quote(place)+" ("+here+")", "{here}", here)
	parts := mapped(strings.SplitN(message, "{}", len(details)+1), places.Replace)
	for i, detail := range details {
		if cell, isCell := detail.(span); isCell {
			detail = s.quote(cell)
		}
		parts[i] += fmt.Sprint(detail)
	}
	return strings.Join(parts, "")
}

// problem is an error at a place. The zero span is none.
func (s *source) problem(place span, message string, details ...any) error {
	start, end := s.inOriginal(place)
	start, end = scan.Selection(s.original, start, end)
	return &Error{Message: s.say(place, message, details...), Start: start, End: end}
}

func (s *source) refuse(place span, message string, details ...any) {
	fail(s.problem(place, message, details...))
}

// refuseForm names a form that is known, but not read.
func (r *reader) refuseForm(place span, form, advice string) {
	r.form = form
	r.refuse(place, "This is {}, which cannot be read here. {}", form, advice)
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

func (r *reader) notice(message string, details ...any) { r.noticeAt(span{}, message, details...) }

func (r *reader) noticeAt(place span, message string, details ...any) {
	r.notices = append(r.notices, r.say(place, message, details...))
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

func (r *reader) noticeOrigin(origin, title string, flags, ignored []string) {
	notice := r.say(span{}, "Took the weights from "+origin, title)
	if flags != nil {
		notice += ", and the priceable vertices from " + scan.QuoteAll(flags)
	}
	if ignored != nil {
		notice += ". Ignored " + scan.QuoteAll(ignored)
	}
	r.notices = append(r.notices, notice+".")
}
