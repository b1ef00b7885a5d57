package read

import (
	"cmp"
	"strconv"
	"strings"

	"stackvc/solver/internal/scan"
)

// This file says what became of each column.

func (r *reader) noticePathColumns() {
	var flags, ignored []string
	for i, c := range r.columns {
		switch {
		case c.role == roleWeight:
		case c.role == rolePriceable:
			flags = append(flags, c.heading)
		case c.heading != "", i > 0 && r.tally(c).filled() > 0 && !r.tally(c).counts():
			ignored = append(ignored, cmp.Or(c.heading, "column "+r.title(c)))
		}
	}
	r.noticeOrigin(r.origin, r.title(r.column(roleWeight)), flags, append(ignored, r.ignored...))
	for i, c := range r.columns {
		numbersCount := i == 0 && (c.heading == "" || r.origin == ofColumns && r.tally(c).labels()) ||
			scan.IsOneOf(c.heading, "vertex", "node", "id", "index", "position", "pos", "order",
				"knoten", "nr", "no", "#", "i", "v")
		if c.role != roleWeight && r.noticeOrder(c.cells, numbersCount) {
			return
		}
	}
}

func (r *reader) noticeGraphColumns(keepsPositions bool) {
	var ignored []string
	for _, c := range r.columns {
		isPosition := c.role == roleX || c.role == roleY || c.role == rolePosition
		if c.role == rolePriceable {
			r.notice("Took the priceable vertices from {}.", r.title(c))
		} else if c.heading != "" && (c.role == "" || isPosition && !keepsPositions) {
			ignored = append(ignored, c.heading)
		}
	}
	edgeWeights := r.links.first(func(c *column) bool { return c.role == "" && rankOf(c.heading) > 0 })
	if edgeWeights != nil {
		r.notice("Ignored the weights on the edges. Only vertices have weights in this game.")
	}
	for _, c := range r.links.columns {
		if r.links.origin != "" && c.role == "" && c.heading != "" && c != edgeWeights {
			ignored = append(ignored, c.heading)
		}
	}
	if len(ignored)+len(r.ignored) > 0 && !r.isDrawing && !r.isExport {
		r.notice("Ignored {}.", quoteAll(append(ignored, r.ignored...)))
	}
}

// noticeOrder speaks up if labels like v1, v2, v3, or else bare numbers, do not count up.
func (r *reader) noticeOrder(labels []span, numbersCount bool) (noticed bool) {
	var last, beforeGap, afterGap span
	lastStem, lastNumber := "", 0
	hasOthers := false // some label is of another series, like p1 among the v's, and may fill a gap
	for _, cell := range labels {
		label := strings.TrimRight(r.at(cell), ".)")
		stem := scan.Stem(label)
		if stem == label || scan.HasDigit(stem) || !numbersCount && stem != "v" || !last.isEmpty() && stem != lastStem {
			hasOthers = true
			continue
		}
		number, _ := strconv.Atoi(label[len(stem):])
		if !last.isEmpty() && number <= lastNumber {
			r.noticeAt(cell, "The labels are out of order: {it} follows {}. "+
				"The path keeps the order as written, so sort them if the labels give it.", last)
			return true
		}
		if !last.isEmpty() && number > lastNumber+1 && afterGap.isEmpty() {
			beforeGap, afterGap = last, cell
		}
		lastStem, last, lastNumber = stem, cell, number
	}
	if afterGap.isEmpty() || hasOthers {
		return false
	}
	r.noticeAt(afterGap, "The labels skip from {} to {it}. Read these two as neighbours.", beforeGap)
	return true
}

func (r *reader) noticeOrigin(origin, title string, flags, ignored []string) {
	notice := r.say(span{}, "Took the weights from "+origin, title)
	if flags != nil {
		notice += ", and the priceable vertices from " + quoteAll(flags)
	}
	if ignored != nil {
		notice += ". Ignored " + quoteAll(ignored)
	}
	r.notices = append(r.notices, notice+".")
}
