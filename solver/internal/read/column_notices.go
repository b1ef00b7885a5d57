package read

import (
	"slices"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
)

// This file says what became of each column.

func (r *reader) noticePathColumns() {
	if r.origin == "" {
		return
	}
	var flags, ignored []string
	for i, c := range r.columns {
		switch {
		case c.role == roleWeight:
		case c.role == rolePriceable:
			flags = append(flags, c.heading)
		case c.heading != "":
			ignored = append(ignored, c.heading)
		case i > 0 && r.tally(c).filled() > 0 && !r.tally(c).counts():
			ignored = append(ignored, "column "+strconv.Itoa(i+1))
		}
	}
	origin := strings.Replace(r.origin, "%s", r.title(r.column(roleWeight)), 1)
	r.noticeOrigin(origin, flags, append(ignored, r.ignored...))
	for i, c := range r.columns {
		numbersCount := i == 0 && (c.heading == "" || r.origin == ofColumns && r.tally(c).labels()) ||
			scan.IsOneOf(c.heading, "vertex", "node", "id", "index", "position", "pos", "order",
				"knoten", "nr", "no", "#", "i", "v")
		if c.role != roleWeight && r.noticeOrder(c.cells, numbersCount) {
			return
		}
	}
}

func (r *reader) noticeOrigin(origin string, flags, ignored []string) {
	notice := "Took the weights from " + origin
	if flags != nil {
		notice += ", and the priceable vertices from " + scan.QuoteAll(flags)
	}
	notice += "."
	if ignored != nil {
		notice += " Ignored " + scan.QuoteAll(ignored) + "."
	}
	r.notice(notice)
}

func (r *reader) noticeGraphColumns(keepsPositions bool) {
	var ignored []string
	for _, c := range r.columns {
		isPosition := c.role == roleX || c.role == roleY || c.role == rolePosition
		if c.role == rolePriceable {
			r.notice("Took the priceable vertices from " + r.title(c) + ".")
		} else if c.heading != "" && (c.role == "" || isPosition && !keepsPositions) {
			ignored = append(ignored, c.heading)
		}
	}
	if r.edgeWeights {
		r.notice("Ignored the weights on the edges. Only vertices have weights in this game.")
	}
	ignored = slices.Concat(ignored, r.ignored)
	if len(ignored) > 0 && !r.quiet && !r.isExport {
		r.notice("Ignored " + scan.QuoteAll(ignored) + ".")
	}
}

// noticeOrder speaks up if labels like v1, v2, v3, or else bare numbers, do not count up.
func (r *reader) noticeOrder(labels []span, numbersCount bool) (noticed bool) {
	var last span
	var gap [2]span
	lastStem, lastNumber := "", 0
	hasOthers := false // some label is of another series, like p1 among the v's, and may fill a gap
	for _, cell := range labels {
		label := r.at(cell)
		if strings.HasSuffix(label, ".") || strings.HasSuffix(label, ")") {
			label = label[:len(label)-1]
		}
		end := len(label)
		for end > 0 && scan.IsDigit(label[end-1]) {
			end--
		}
		stem := label[:end]
		isNumbered := end < len(label) && !scan.HasDigit(stem) && (numbersCount || stem == "v")
		if !isNumbered || !last.isEmpty() && stem != lastStem {
			hasOthers = true
			continue
		}
		number, _ := strconv.Atoi(label[end:])
		if !last.isEmpty() && number <= lastNumber {
			r.notice("The labels are out of order: " + r.cite(cell) + " follows " + r.quote(last) +
				". The path keeps the order as written, so sort them if the labels give it.")
			return true
		}
		if !last.isEmpty() && number > lastNumber+1 && gap[0].isEmpty() {
			gap = [2]span{last, cell}
		}
		lastStem, last, lastNumber = stem, cell, number
	}
	if gap[0].isEmpty() || hasOthers {
		return false
	}
	r.notice("The labels skip from " + r.quote(gap[0]) + " to " + r.cite(gap[1]) + ". Read these two as neighbours.")
	return true
}
