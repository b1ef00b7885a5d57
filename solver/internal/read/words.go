package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// A gap is what stands between a word of a list and the one before.
type gap uint8

const (
	gapSpace     gap = iota // blanks only
	gapLine                 // a line end, or the start of the list
	gapSeparator            // a comma, semicolon, tab, bar or ampersand
	gapEdge                 // dashes
)

// A wordList is a list cut into words, with what the cutting saw on the way.
type wordList struct {
	*reader
	keepCommas bool // a comma between digits stays in its word
	words      []span
	gaps       []gap
	pending    gap

	bareComma      bool // some comma, like that of "5,p", can only be a separator
	padded         bool // some line has empty cells before or after its values
	firstEdge      span
	shortestEdge   int
	longestOnDigit span // the longest edge that touches a digit, so that it may include a minus
}

func (r *reader) splitWords(lines []span, keepCommas bool) *wordList {
	text := r.text[lines[0].start:lines[len(lines)-1].end]
	estimate := min(len(lines)+max(strings.Count(text, " "), strings.Count(text, ",")), MaxVertices)
	l := &wordList{reader: r, keepCommas: keepCommas}
	l.words, l.gaps = make([]span, 0, estimate), make([]gap, 0, estimate)
	for _, line := range lines {
		l.pending = max(l.pending, gapLine)
		if r.at(line) == `""` {
			l.add(span{line.start + 1, line.start + 1})
		} else {
			l.splitLine(line, len(lines) == 1)
		}
	}
	return l
}

func (l *wordList) splitLine(line span, isOnlyLine bool) {
	wordsBefore := len(l.words)
	separators, tabs, lastSeparator := 0, 0, 0
	for i := line.start; i < line.end; {
		word := span{i, i}
		switch c := l.text[i]; c {
		case ' ', '\n':
		case '\t', ',', ';', '&', '|':
			startsLine := len(l.words) == wordsBefore
			if c == '\t' && !startsLine {
				tabs++
			} else if c != '\t' && (c != '|' || !startsLine || separators > 0) {
				separators++
			}
			l.bareComma = l.bareComma || c == ',' && !startsLine && l.isBareComma(i, line)
			lastSeparator = i
			if !startsLine {
				l.pending = max(l.pending, gapSeparator)
			}
		case '"':
			word = l.quotedValue(i, line)
			if !word.isEmpty() {
				i = word.end
			}
		default:
			if edge := l.edgeAt(i, line); !edge.isEmpty() {
				l.addEdge(edge)
				i = edge.end - 1
			} else {
				word.end = l.wordEnd(i, line)
				i = word.end - 1
			}
		}
		i++
		if word.isEmpty() {
			continue
		}
		startsLine := len(l.words) == wordsBefore
		if startsLine && separators > 0 && !isOnlyLine {
			l.padded = true
		} else if startsLine && separators > 0 || separators > 1 || separators == 0 && tabs > 1 {
			l.refuseEmpty(len(l.words), span{lastSeparator, lastSeparator + 1})
		}
		checkLength(len(l.words) + 1)
		l.add(word)
		separators, tabs = 0, 0
	}
	l.padded = l.padded || separators > 1 || tabs > 1
}

func (l *wordList) add(word span) {
	l.words, l.gaps, l.pending = append(l.words, word), append(l.gaps, l.pending), gapSpace
}

// isBareComma reports whether an unquoted value follows the comma at once.
func (l *wordList) isBareComma(i int, line span) bool {
	return i+1 < line.end && !scan.IsAnyOf(l.text[i+1], wordBreaks)
}

// quotedValue returns the one value that the quote at i encloses, or an empty span.
func (l *wordList) quotedValue(i int, line span) span {
	const longestValue = 64
	inside, _, closed := strings.Cut(l.text[i+1:min(line.end, i+longestValue)], `"`)
	if !closed || !weigh.IsValue(inside) {
		return span{}
	}
	return span{i + 1, i + 1 + len(inside)}
}

// edgeAt returns the dashes at i, or an empty span if there are none or they are a minus sign.
func (l *wordList) edgeAt(i int, line span) span {
	end := i
	for end < line.end && l.text[end] == '-' {
		end++
	}
	followsWord := len(l.words) > 0 && l.words[len(l.words)-1].end == i
	if end == i+1 && !followsWord && end < line.end && !scan.IsAnyOf(l.text[end], wordBreaks) {
		return span{}
	}
	return span{i, end}
}

func (l *wordList) addEdge(edge span) {
	length := edge.end - edge.start
	if l.firstEdge.isEmpty() {
		l.firstEdge, l.shortestEdge = edge, length
	}
	l.pending, l.shortestEdge = gapEdge, min(l.shortestEdge, length)
	next := scan.ByteAt(l.text, edge.end)
	if (scan.IsDigit(next) || next == '.') && length > len(l.at(l.longestOnDigit)) {
		l.longestOnDigit = edge
	}
}

func (l *wordList) wordEnd(start int, line span) int {
	for i := start + 1; i < line.end; i++ {
		switch before := l.text[i-1]; l.text[i] {
		case ' ', '\n', '\t', ';', '&', '|', '"':
			return i
		case ',':
			if !l.keepCommas || !scan.IsDigit(before) || !scan.IsDigit(scan.ByteAt(l.text, i+1)) {
				return i
			}
		case '-':
			if !isExponentSign(l.text, i) {
				return i
			}
		}
	}
	return line.end
}
