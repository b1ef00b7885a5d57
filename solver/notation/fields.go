package notation

import (
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A sideField is a column or key beside the weights. It may mark the priceable vertices, number
// the vertices, or show the decimal mark.
type sideField struct {
	heading        string
	isFlag, wasSet bool // it may say who is priceable, and did so
	order          labelOrder
}

func newSideField(heading string, isLabel bool) *sideField {
	isLabel = isLabel || scan.IsOneOf(heading, "vertex", "node", "id", "index", "position", "pos", "order", "knoten", "nr", "no", "#", "i", "v")
	return &sideField{heading: heading, isFlag: weigh.IsFlagHeading(heading), order: labelOrder{numbersCount: isLabel}}
}

// see takes in what the field says of vertex v.
func (f *sideField) see(s *source, v int, cell, weight span) error {
	s.around.See(s.at(cell))
	f.order.see(s, cell)
	if !f.isFlag {
		return nil
	}
	flag := weigh.ReadFlag(f.heading, s.at(cell))
	if conflict := flag.Conflict(s.at(weight)); conflict != "" {
		return s.errorAt(cell, s.cite(cell)+" under "+scan.Quote(f.heading)+" "+conflict)
	}
	if f.wasSet = f.wasSet || flag != weigh.Silent; flag == weigh.Priceable {
		s.flagged = append(s.flagged, make([]bool, v+1-len(s.flagged))...)
		s.flagged[v] = true
	}
	return nil
}

// noticeFields says where the weights came from, and what became of each other field.
func (s *source) noticeFields(origin string, fields []*sideField) {
	var used, ignored []string
	for _, f := range fields {
		if f.wasSet {
			used = append(used, f.heading)
		} else if f.heading != "" {
			ignored = append(ignored, f.heading)
		}
	}
	notice := "Took the weights from " + origin
	if used != nil {
		notice += ", and the priceable vertices from " + scan.QuoteAll(used)
	}
	if notice += "."; ignored != nil {
		notice += " Ignored " + scan.QuoteAll(ignored) + "."
	}
	s.notice(notice)
	for _, f := range fields {
		if f.order.report(s) {
			break
		}
	}
}

// refuseUnlessMarked sets aside an error for marks of priceable vertices in a place that is not
// read. It counts if the weights turn out to have no such mark themselves.
func (s *source) refuseUnlessMarked(heading span) {
	if s.unreadMarks == nil {
		s.unreadMarks = s.errorAt(heading, s.cite(heading)+" lists the priceable vertices apart from the weights. Write p among the weights for each of them.")
	}
}

// A labelOrder follows labels like v1, v2, v3 or 0, 1, 2 to see whether they count up.
type labelOrder struct {
	numbersCount bool // bare numbers are labels here
	stem         string
	last         span
	lastNumber   int
	others       bool // some label is of another series, like p1 among the v's, and may fill a gap
	jump, gap    [2]span
}

func (o *labelOrder) see(s *source, cell span) {
	label := strings.TrimRight(s.at(cell), ".)")
	end := len(label)
	for end > 0 && scan.IsDigit(label[end-1]) {
		end--
	}
	stem := label[:end]
	if end == len(label) || scan.HasDigit(stem) || !o.numbersCount && stem != "v" || !o.last.isEmpty() && stem != o.stem {
		o.others = true
		return
	}
	number, _ := strconv.Atoi(label[end:])
	switch {
	case o.last.isEmpty():
	case number <= o.lastNumber && o.jump[0].isEmpty():
		o.jump = [2]span{o.last, cell}
	case number > o.lastNumber+1 && o.gap[0].isEmpty():
		o.gap = [2]span{o.last, cell}
	}
	o.stem, o.last, o.lastNumber = stem, cell, number
}

func (o *labelOrder) report(s *source) (noticed bool) {
	switch {
	case !o.jump[0].isEmpty():
		s.notice("The labels are out of order: " + s.cite(o.jump[1]) + " follows " + s.quote(o.jump[0]) + ". The path keeps the order as written, so sort them if the labels give it.")
	case !o.gap[0].isEmpty() && !o.others:
		s.notice("The labels skip from " + s.quote(o.gap[0]) + " to " + s.cite(o.gap[1]) + ". Read these two as neighbours.")
	default:
		return false
	}
	return true
}

// noticeOrder checks the labels above a row of weights.
func (s *source) noticeOrder(labels []span) {
	order := labelOrder{numbersCount: true}
	for _, label := range labels {
		order.see(s, label)
	}
	order.report(s)
}
