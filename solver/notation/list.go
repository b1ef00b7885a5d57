package notation

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// readList reads values in reading order. Commas, dashes and spaces can each part two values or
// belong to one, and each is settled for the list as a whole.
func (s *source) readList(lines []span) ([]span, error) {
	l, err := s.splitWords(lines, true)
	if err != nil && !strings.ContainsAny(s.text, ";\t&|") {
		// The empty place is between commas, so commas separate, and the message must count that way.
		l, err = s.splitWords(lines, false)
	}
	if err != nil {
		return nil, err
	}
	if word, separate := l.commasSeparate(); separate {
		if len(l.words) > 1 && l.hasGap(gapSpace) || strings.Contains(s.text[lines[0].start:], ";") {
			s.notice("Read the commas in " + s.quote(word) + " as separators, not as part of a number.")
		}
		if l, err = s.splitWords(lines, false); err != nil {
			return nil, err
		}
	}
	if len(l.words) == 0 {
		return nil, s.emptyError(0, lines[0])
	}
	for _, settle := range []func() error{l.checkEdges, l.joinThousands, l.checkLeadingZeros} {
		if err := settle(); err != nil {
			return nil, err
		}
	}
	l.noticeShape()
	return l.words, nil
}

// commasSeparate reports whether the commas between digits part values, and returns a word with one.
// They belong to the numbers only if something else parts those, and all are numbers that way.
func (l *wordList) commasSeparate() (example span, separate bool) {
	for _, word := range l.words {
		text := l.at(word)
		if !strings.Contains(text, ",") || scan.ByteAt(l.text, word.start-1) == '"' && scan.ByteAt(l.text, word.end) == '"' && weigh.IsValue(text) {
			continue
		}
		if l.bareComma || len(l.words) == 1 || !weigh.IsValue(text) {
			return word, true
		}
	}
	return span{}, false
}

func (l *wordList) hasGap(kind gap) bool {
	for _, gap := range l.gaps[1:] {
		if gap == kind {
			return true
		}
	}
	return false
}

// checkEdges accepts dashes as edges only if they stand between all the values, and alike.
func (l *wordList) checkEdges() error {
	if l.firstEdge.isEmpty() {
		return nil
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
		return nil
	}
	return l.errorAt(doubtful, "The dash at "+l.position(doubtful)+" may be an edge or a minus sign. "+
		"Separate the values with spaces, and put a minus directly before its number, as in 4 -2 p 3.")
}

// joinThousands makes one value of "1 500" where separators part the values and every space
// between two words fits that reading.
func (l *wordList) joinThousands() error {
	var spaces scan.Occurrences
	hasLoneValue := false
	for i, gap := range l.gaps {
		if gap != gapSpace {
			hasLoneValue = hasLoneValue || i+1 == len(l.gaps) || l.gaps[i+1] != gapSpace
			continue
		}
		if !l.mayContinue(i) {
			return nil
		}
		spaces.Add(i)
	}
	if spaces.Count == 0 {
		return nil
	}
	if !l.hasGap(gapSeparator) {
		if !hasLoneValue {
			return nil
		}
		return l.splitNumberError(spaces.First)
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
	return nil
}

// mayContinue reports whether word i can be three more digits of the word before.
func (l *wordList) mayContinue(i int) bool {
	before, word := l.words[i-1], l.words[i]
	_, unsigned := weigh.CutSign(l.at(before))
	digits, rest := scan.CutDigits(unsigned)
	return word.start == before.end+1 && rest == "" && separatesThousands(l.text, before.end, word.start) &&
		(weigh.StartsGroups(digits) || len(digits) == 3 && l.gaps[i-1] == gapSpace)
}

// checkLeadingZeros refuses "1 000" and "1,05" as two values, since nobody writes a weight as 000 or 05.
func (l *wordList) checkLeadingZeros() error {
	for i := 1; i < len(l.words); i++ {
		before, word := l.words[i-1], l.words[i]
		if scan.ByteAt(l.text, word.start) != '0' || !scan.IsDigit(scan.ByteAt(l.text, word.start+1)) || word.start != before.end+1 {
			continue
		}
		if between := l.text[before.end]; between == ' ' && l.mayContinue(i) || scan.IsAnyOf(between, ",-") && scan.IsDigit(l.text[before.end-1]) {
			return l.splitNumberError(i)
		}
	}
	return nil
}

func (l *wordList) splitNumberError(i int) error {
	pair := span{l.words[i-1].start, l.words[i].end}
	return l.errorAt(pair, l.cite(pair)+" may be one number or two. "+
		"Write numbers without thousands separators or leading zeros and with a decimal point, and put semicolons between them.")
}
