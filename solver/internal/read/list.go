package read

import (
	"slices"
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// wordsOf reads values in reading order. Commas, dashes and spaces can each part two values or
// belong to one, and each is settled for the list as a whole.
func (r *reader) wordsOf(lines []span) []span {
	var l *wordList
	err := attempt(func() { l = r.splitWords(lines, true) })
	if err != nil && strings.ContainsAny(r.text, ";\t&|") {
		fail(err)
	} else if err != nil {
		// The empty place is between commas, so commas separate, and the message must count that way.
		l = r.splitWords(lines, false)
	}
	if word, separate := l.commasSeparate(); separate {
		if len(l.words) > 1 && l.hasGap(gapSpace) || strings.Contains(r.text[lines[0].start:], ";") {
			r.notice("Read the commas in " + r.quote(word) + " as separators, not as part of a number.")
		}
		l = r.splitWords(lines, false)
	}
	if len(l.words) == 0 {
		r.refuseEmpty(0, lines[0])
	}
	l.checkEdges()
	l.joinThousands()
	for i, word := range l.words[1:] {
		before := l.words[i]
		if between := r.text[before.end:word.start]; between == " " && l.mayContinue(i+1) ||
			(between == "," || between == "-") && scan.IsDigit(r.text[before.end-1]) {
			r.checkLeadingZero(before, word)
		}
	}
	l.noticeShape()
	return l.words
}

// commasSeparate reports whether the commas between digits part values, and returns a word with one.
// They belong to the numbers only if something else parts those, and all are numbers that way.
func (l *wordList) commasSeparate() (example span, separate bool) {
	for _, word := range l.words {
		text := l.at(word)
		isQuoted := scan.ByteAt(l.text, word.start-1) == '"' && scan.ByteAt(l.text, word.end) == '"'
		if !strings.Contains(text, ",") || isQuoted && weigh.IsValue(text) {
			continue
		}
		if l.bareComma || len(l.words) == 1 || !weigh.IsValue(text) {
			return word, true
		}
	}
	return span{}, false
}

func (l *wordList) hasGap(kind gap) bool { return slices.Contains(l.gaps[1:], kind) }

// checkEdges accepts dashes as edges only if they stand between all the values, and alike.
func (l *wordList) checkEdges() {
	if l.firstEdge.isEmpty() {
		return
	}
	doubtful := span{}
	switch {
	case l.gaps[0] == gapEdge, l.pending == gapEdge, l.hasGap(gapSpace), l.hasGap(gapLine), l.hasGap(gapSeparator):
		doubtful = l.firstEdge
	case len(l.at(l.longestOnDigit)) > l.shortestEdge:
		doubtful = l.longestOnDigit
	case len(l.at(l.longestOnDigit)) == 1:
		l.notice("Read the dashes as edges, not as minus signs.")
	}
	if doubtful.isEmpty() {
		return
	}
	l.refuse(doubtful, "The dash at "+l.position(doubtful)+" may be an edge or a minus sign. "+
		"Separate the values with spaces, and put a minus directly before its number, as in 4 -2 p 3.")
}

// joinThousands makes one value of "1 500" where separators part the values and every space
// between two words fits that reading.
func (l *wordList) joinThousands() {
	var spaces scan.Occurrences
	hasLoneValue := false
	for i, gap := range l.gaps {
		if gap != gapSpace {
			hasLoneValue = hasLoneValue || i+1 == len(l.gaps) || l.gaps[i+1] != gapSpace
			continue
		}
		if !l.mayContinue(i) {
			return
		}
		spaces.Add(i)
	}
	if spaces.Count == 0 {
		return
	}
	if !l.hasGap(gapSeparator) {
		if !hasLoneValue {
			return
		}
		l.refuse(span{l.words[spaces.First-1].start, l.words[spaces.First].end}, splitNumber+
			" Put semicolons between them.")
	}
	kept := 0
	for i, word := range l.words {
		if l.gaps[i] == gapSpace {
			l.words[kept-1].end = word.end
		} else {
			l.words[kept], l.gaps[kept] = word, l.gaps[i]
			kept++
		}
	}
	l.words, l.gaps = l.words[:kept], l.gaps[:kept]
}

// mayContinue reports whether word i can be three more digits of the word before.
func (l *wordList) mayContinue(i int) bool {
	before, word := l.words[i-1], l.words[i]
	_, unsigned := weigh.CutSign(l.at(before))
	digits, rest := scan.CutDigits(unsigned)
	return word.start == before.end+1 && rest == "" && separatesThousands(l.text, before.end, word.start) &&
		(weigh.StartsGroups(digits) || len(digits) == 3 && l.gaps[i-1] == gapSpace)
}

// checkLeadingZero refuses "1 000" and "1,05" as two values, since nobody writes a weight as 000 or 05.
func (s *source) checkLeadingZero(before, word span) {
	if scan.ByteAt(s.text, word.start) == '0' && scan.IsDigit(scan.ByteAt(s.text, word.start+1)) {
		s.refuse(span{before.start, word.end}, splitNumber)
	}
}

const splitNumber = "{it} may be one number or two. " +
	"Write numbers without thousands separators or leading zeros, and with a decimal point."
