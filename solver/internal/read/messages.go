package read

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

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
	return fmt.Sprint("line ", breaks+1, ", column ", len([]rune(before[scan.LineStart(before, start):]))+1)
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
		if i >= offset {
			break
		}
		units += utf16.RuneLen(r)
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

// expectedIf refuses a slip in the grammar at text[i].
func (s *source) expectedIf(isSlip bool, i int, what string) {
	if isSlip {
		s.refuseIf(i >= len(s.text), span{i, i}, "The input ends where {} should follow. It may be cut short.", what)
		place := span{i, max(i+1, scan.RunEnd(s.text, i, scan.IsWordByte))}
		s.refuse(place, "Expected {} at {here}, but found {}.", what, place)
	}
}

func (s *source) expected(i int, what string) { s.expectedIf(true, i, what) }

func (r *reader) notice(message string, details ...any) { r.noticeAt(span{}, message, details...) }

func (r *reader) noticeAt(place span, message string, details ...any) {
	r.notices = append(r.notices, r.say(place, message, details...))
}

func (r *reader) noticeSkipped(lines []span, kind string) {
	if len(lines) > 0 {
		r.notice("Skipped {} as {}.", listOf(lines, r.quote), kind)
	}
}

// occurrences sums up repeats for a single notice.
type occurrences struct{ count, first int }

func (o *occurrences) addIf(occurs bool, index int) {
	if o.count == 0 {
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

// listOf quotes the first few items, and counts the others.
func listOf[T any](items []T, quote func(T) string) string {
	const most = 4
	quoted := mapped(items[:min(len(items), most)], quote)
	if last := len(items) - 1; 0 < last && last < most {
		return strings.Join(quoted[:last], ", ") + " and " + quoted[last]
	}
	return strings.Join(quoted, ", ") + andMore(len(items)-most)
}

func (s *source) refuseIf(isWrong bool, place span, message string, details ...any) {
	if isWrong {
		s.refuse(place, message, details...)
	}
}

// noticeColumns says where the weights of a path came from, and what became of the other columns.
func (r *reader) noticeColumns(keepsPositions bool) {
	var ignored []string
	notice := ""
	for i, c := range r.columns {
		isPosition := c.role == roleX || c.role == roleY || c.role == rolePosition
		switch {
		case c.role == roleWeight && !r.hasEdges():
			notice = r.say(span{}, "Took the weights from "+r.origin+".", r.title(c)) + notice
		case c.role == rolePriceable:
			notice += " Took the priceable vertices from " + r.title(c) + "."
		case c.role != "" && r.hasEdges() && (!isPosition || keepsPositions):
		case c.heading != "", i > 0 && r.tally(c).filled() > 0 && !r.tally(c).counts():
			ignored = append(ignored, cmp.Or(c.heading, "column "+r.title(c)))
		}
	}
	for _, c := range r.links.columnsThat(func(c *column) bool { return c.role == "" && c.heading != "" }) {
		if c == r.links.headedFor(roleWeight) {
			r.notice("Ignored the weights on the edges. Only vertices have weights in this game.")
		} else if r.links.origin != "" {
			ignored = append(ignored, c.heading)
		}
	}
	if len(ignored)+len(r.ignored) > 0 && !r.isDrawing && (!r.isExport || !r.hasEdges()) {
		notice += " Ignored " + listOf(append(ignored, r.ignored...), scan.Quote) + "."
	}
	if notice != "" {
		r.notice("{}", strings.TrimSpace(notice))
	}
}

// noticeOrderOf reports whether the column numbers the rows, but not in order.
func (r *reader) noticeOrderOf(c *column) bool {
	numbersCount := c == r.columns[0] && (c.heading == "" || r.origin == ofColumns && r.tally(c).labels()) ||
		c.role == roleID || scan.IsOneOf(c.heading, "index", "position", "pos", "order", "nr", "no", "#", "i")
	return c.role != roleWeight && r.noticeOrder(c.cells, numbersCount)
}

// noticeOrder speaks up if labels like v1, v2, v3, or else bare numbers, do not count up. A label of another series,
// like p1 among the v's, may fill a gap.
func (r *reader) noticeOrder(labels []span, numbersCount bool) (noticed bool) {
	lastStem, lastNumber, last := "", 0, -1
	for i, cell := range labels {
		label := strings.TrimRight(r.at(cell), ".)")
		stem := scan.Stem(label)
		number, _ := strconv.Atoi(cmp.Or(label[len(stem):], "0"))
		switch {
		case stem == label, scan.HasDigit(stem), !numbersCount && stem != "v", last >= 0 && stem != lastStem:
		case last >= 0 && (number <= lastNumber || number-lastNumber > i-last):
			r.noticeAt(cell, "The labels skip or are out of order: {it} follows {}. "+
				"The path keeps the order as written, so sort them if the labels give it.", labels[last])
			return true
		default:
			lastStem, lastNumber, last = stem, number, i
		}
	}
	return false
}
