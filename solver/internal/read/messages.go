package read

import (
	"fmt"
	"strings"
	"unicode/utf16"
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
	before := s.original[:start]
	breaks := strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return fmt.Sprint("line ", breaks+1, ", column ", utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])+1)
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
	return &Error{s.say(place, message, details...), s.unitsBefore(start), s.unitsBefore(end)}
}

func (s *source) unitsBefore(offset int) (units int) {
	for i, r := range s.original {
		if i < offset {
			units += utf16.RuneLen(r)
		}
	}
	return units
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
	place := span{i, max(i+1, scan.RunEnd(s.text, i, scan.IsWordByte))}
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
		r.notice("Skipped {}{} as {}.", lines[0], andMore(len(lines)-1), kind)
	}
}

// occurrences sums up repeats for a single notice.
type occurrences struct{ count, first int }

func (o *occurrences) addIf(occurs bool, index int) {
	if occurs && o.count == 0 {
		o.first = index
	}
	if occurs {
		o.count++
	}
}

// noticeAll speaks of the first of these cells, and counts the others.
func (r *reader) noticeAll(message string, found occurrences, cells []span) {
	if found.count > 0 {
		r.notice(message, r.quote(cells[found.first])+andMore(found.count-1))
	}
}

func andMore(count int) string {
	if count <= 0 {
		return ""
	}
	return fmt.Sprint(" and ", count, " more")
}

// quoteAll lists the texts in a message, and counts those past the first few.
func quoteAll(texts []string) string {
	const most = 6
	quoted := mapped(texts[:min(len(texts), most)], scan.Quote)
	if last := len(texts) - 1; 0 < last && last < most {
		return strings.Join(quoted[:last], ", ") + " and " + quoted[last]
	}
	return strings.Join(quoted, ", ") + andMore(len(texts)-most)
}
