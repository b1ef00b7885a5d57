package read

import (
	"cmp"
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

type gap uint8 // what stands between a word of a list and the one before

const (
	gapSpace     gap = iota // blanks only
	gapLine                 // a line end, or the start of the list
	gapSeparator            // a comma, semicolon, tab, bar or ampersand
	gapEdge                 // a dash; more of them count on from here
)

// A wordList is a list cut into words, with what the cutting saw on the way.
type wordList struct {
	*reader
	keepCommas bool // a comma between digits stays in its word
	words      []span
	gaps       []gap
	pending    gap

	bareComma       bool // some comma, like that of "5,p", can only be a separator
	padded          bool // some line has empty cells before or after its values
	firstEdge, hole span
	wordsBeforeHole int
}

func (r *reader) setList(cells []span) {
	checkLength(len(cells))
	r.rows = cells
	r.addColumn("", roleWeight, cells)
}

// parseList reads values in reading order. Commas, dashes and spaces can each part two values or
// belong to one, and each is settled for the list as a whole.
func (r *reader) parseList(lines []span) {
	l := r.splitWords(lines, true)
	if i := slices.IndexFunc(l.words, l.commaSeparates); i >= 0 {
		if slices.Contains(l.gaps, gapSpace) || strings.Contains(r.text[lines[0].start:], ";") {
			r.notice("Read the commas in {} as separators, not as part of a number.", l.words[i])
		}
		l = r.splitWords(lines, false)
	}
	r.refuseIf(!l.hole.isAbsent() || len(l.words) == 0, cmp.Or(l.hole, lines[0]), emptyValue, l.wordsBeforeHole+1)
	l.checkEdges()
	l.joinThousands()
	for i, word := range l.words[1:] {
		if end := l.words[i].end; word.start == end+1 && r.text[word.start] == '0' && scan.IsDigit(r.text[end-1]) &&
			(r.text[end] == ' ' && l.mayContinue(i+1) || scan.IsAnyOf(r.text[end], ",-")) {
			r.checkLeadingZero(l.words[i], word)
		}
	}
	l.noticeLines()
	r.setList(l.words)
}

func (r *reader) splitWords(lines []span, keepCommas bool) *wordList {
	room := min(len(lines)+max(strings.Count(r.text, " "), strings.Count(r.text, ",")), MaxVertices)
	l := &wordList{reader: r, keepCommas: keepCommas, words: make([]span, 0, room), gaps: make([]gap, 0, room)}
	for _, line := range lines {
		l.pending = max(l.pending, gapLine)
		wordsBefore, gapStart := len(l.words), line.start
		for i := line.start; i < line.end; i++ {
			if word, found := l.wordAt(i, line); found {
				l.seeGap(span{gapStart, word.start}, len(l.words) == wordsBefore, false, len(lines) == 1)
				checkLength(len(l.words) + 1)
				l.words, l.gaps, l.pending = append(l.words, word), append(l.gaps, l.pending), gapSpace
				gapStart, i = word.end, max(word.end-1, word.start)
			}
		}
		l.seeGap(span{gapStart, line.end}, false, true, false)
	}
	return l
}

// wordAt finds a word, or a value in quotes. A dash starts a word only as a minus sign.
func (l *wordList) wordAt(i int, line span) (word span, found bool) {
	const breaks, longestValue = " \n\t,;&|\"-", 64
	text := l.text[:line.end]
	followsWord := len(l.words) > 0 && l.words[len(l.words)-1].end == i
	switch c := text[i]; {
	case c == '"':
		inside, _, isClosed := strings.Cut(text[i+1:min(line.end, i+longestValue)], `"`)
		isValue := weigh.IsValue(inside) || l.at(line) == `""`
		return span{i + 1, i + 1 + len(inside)}, isClosed && !followsWord && isValue
	case c == '-' && (followsWord || scan.ByteAt(text, i-1) == '-' || scan.IsAnyOf(scan.ByteAt(text, i+1), breaks)),
		c != '-' && !scan.IsDigit(c) && scan.IsAnyOf(c, breaks):
		return span{}, false
	}
	end := i + 1
	for end < len(text) && (scan.IsDigit(text[end]) || !scan.IsAnyOf(text[end], breaks) || isExponentSign(text, end) ||
		text[end] == ',' && l.keepCommas && scan.IsDigit(text[end-1]) && scan.IsDigit(scan.ByteAt(text, end+1))) {
		end++
	}
	return span{i, end}, true
}

// seeGap looks for dashes, and for empty cells among the separators.
func (l *wordList) seeGap(place span, startsLine, endsLine, isOnlyLine bool) {
	separators, tabs, dashes, last := 0, 0, 0, place.start
	for i := place.start; i < place.end; i++ {
		switch c := l.text[i]; {
		case c == '-':
			dashes++
			l.firstEdge = cmp.Or(l.firstEdge, span{i, i + 1})
		case c == '\t' && !startsLine:
			tabs, last = tabs+1, i
		case c == ',', c == ';', c == '&', c == '|' && (!startsLine || separators > 0):
			separators, last = separators+1, i
		}
	}
	hasHole := separators > 1 || separators == 0 && tabs > 1 || startsLine && separators > 0
	if hasHole && (endsLine || startsLine && !isOnlyLine) {
		l.padded = true
	} else if hasHole && l.hole.isAbsent() {
		l.hole, l.wordsBeforeHole = span{last, last + 1}, len(l.words)
	}
	l.bareComma = l.bareComma || !startsLine && !endsLine && l.text[place.end-1] == ','
	if dashes > 0 {
		l.pending = gapEdge + gap(min(dashes-1, 9))
	} else if separators+tabs > 0 && !startsLine {
		l.pending = max(l.pending, gapSeparator)
	}
}

// commaSeparates reports whether a word shows that the commas between digits part values.
// They belong to the numbers only if something else parts those, and all are numbers that way.
func (l *wordList) commaSeparates(word span) bool {
	text, isQuoted := l.at(word), scan.ByteAt(l.text, word.start-1) == '"' && scan.ByteAt(l.text, word.end) == '"'
	return strings.Contains(text, ",") && (!isQuoted && (l.bareComma || len(l.words) == 1) || !weigh.IsValue(text))
}

// checkEdges accepts dashes as edges only if they stand between all the values. Those that touch a digit may
// include a minus sign, unless none are shorter.
func (l *wordList) checkEdges() {
	const doubtful = "The dash at {here} may be an edge or a minus sign. " +
		"Separate the values with spaces, and put a minus directly before its number, as in 4 -2 p 3."
	if l.firstEdge.isAbsent() {
		return
	}
	l.refuseIf(l.gaps[0] >= gapEdge || l.pending >= gapEdge || slices.Min(l.gaps[1:]) < gapEdge, l.firstEdge, doubtful)
	shortest, touches := slices.Min(l.gaps[1:]), false
	for i, word := range l.words[1:] {
		if l.text[word.start-1] == '-' && scan.IsAnyOf(l.text[word.start], "0123456789.") {
			touches = true
			l.refuseIf(l.gaps[i+1] > shortest, span{word.start - 2, word.start}, doubtful)
		}
	}
	if touches && shortest == gapEdge {
		l.notice("Read the dashes as edges, not as minus signs.")
	}
}

const splitNumber = "{it} may be one number or two. Write numbers without thousands separators or leading zeros, " +
	"and with a decimal point."

// joinThousands makes one value of "1 500" where separators part the values and every space
// between two words fits that reading.
func (l *wordList) joinThousands() {
	first, hasLoneValue := slices.Index(l.gaps, gapSpace), false
	for i, gap := range l.gaps {
		if first < 0 || gap == gapSpace && !l.mayContinue(i) {
			return
		}
		hasLoneValue = hasLoneValue || gap != gapSpace && (i+1 == len(l.gaps) || l.gaps[i+1] != gapSpace)
	}
	if !slices.Contains(l.gaps, gapSeparator) {
		l.refuseIf(hasLoneValue, l.between(l.words[first-1], l.words[first]), splitNumber+" Put ; between them.")
		return
	}
	var joined []span
	for i, word := range l.words {
		if l.gaps[i] != gapSpace {
			joined = append(joined, word)
		}
		joined[len(joined)-1].end = word.end
	}
	l.words, l.gaps = joined, slices.DeleteFunc(l.gaps, func(g gap) bool { return g == gapSpace })
}

// mayContinue reports whether word i can be three more digits of the word before.
func (l *wordList) mayContinue(i int) bool {
	before, word := l.words[i-1], l.words[i]
	digits, rest := scan.CutDigits(strings.TrimLeft(l.at(before), "+-"))
	return word.start == before.end+1 && rest == "" &&
		(weigh.StartsGroups(digits) || len(digits) == 3 && l.gaps[i-1] == gapSpace) &&
		separatesThousands(l.text, before.end, word.start)
}

// checkLeadingZero refuses "1 000" and "1,05" as two values, since nobody writes a weight as 000 or 05.
func (s *source) checkLeadingZero(before, word span) {
	hasZero := scan.ByteAt(s.text, word.start) == '0' && scan.IsDigit(scan.ByteAt(s.text, word.start+1))
	s.refuseIf(hasZero, span{before.start, word.end}, splitNumber)
}

// noticeLines speaks up where the lines suggest more than the list that was read from them.
func (l *wordList) noticeLines() {
	if l.padded {
		l.notice("Ignored empty cells before or after the values. Write p where a priceable vertex is meant.")
	}
	var starts, breaks []int // of each line after the first
	for i := 1; i < len(l.words); i++ {
		if count := strings.Count(l.text[l.words[i-1].end:l.words[i].start], "\n"); count > 0 {
			starts, breaks = append(starts, i), append(breaks, count)
		}
	}
	if starts == nil {
		return
	}
	// A spreadsheet's column has blank lines for empty cells. A line end may be two breaks here.
	isMarked := slices.ContainsFunc(l.words, func(w span) bool { return w.isEmpty() || weigh.IsPriceable(l.at(w)) })
	if longest := slices.Max(breaks); !isMarked && longest > slices.Min(breaks) {
		l.notice("Skipped a blank line after value {}. Write p in each that stands for a priceable vertex.",
			starts[slices.Index(breaks, longest)])
	}
	// Wrapped lines are equally long but for the last, or show that they go on.
	width, last, rows := starts[0], starts[len(starts)-1], len(starts)+1
	even, wrapped := len(l.words)-last == width, len(l.words)-last <= width || l.gaps[last] > gapLine
	for row, start := range starts[1:] {
		even = even && start-starts[row] == width
		wrapped = wrapped && (start-starts[row] == width || l.gaps[start] > gapLine)
	}
	const joined = "Joined {} lines of unequal length into one path. If they list neighbours or branches, " +
		"write a tree, as in " + treeExample + "."
	switch first := l.words[0]; {
	case even && width > 1:
		l.notice("Read {} rows of {} values as one path, row by row. "+
			"To take one column, add a header that names it weight.", rows, width)
	case even && l.at(first) == "0":
		l.notice("Read the first line, “0”, as a weight. Remove it if it is the header that pandas gives a column.")
	case !even && width == 1 && l.number(first) == len(l.words)-1:
		l.notice("Read the first line, {}, as a weight. Remove it if it counts the vertices.", first)
	case !wrapped && isMarked:
		l.notice(joined, rows)
	case !wrapped:
		l.raiseDoubt(span{}, joined, rows)
	}
}
