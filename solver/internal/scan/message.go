// Package scan holds what all readers of text share: decoding, character classes, and the
// quotations and places of their messages.
package scan

import (
	"strconv"
	"strings"
	"unicode/utf16"
)

// Quote sets the user's text off in a message.
func Quote(text string) string { return "“" + Shorten(strings.Trim(text, " \t\r\n")) + "”" }

// Shorten keeps the start of the text, on one line.
func Shorten(text string) string {
	const limit = 40
	var kept []rune
	for _, r := range text {
		if len(kept) == limit {
			return string(kept) + "…"
		}
		kept = append(kept, max(r, ' '))
	}
	return string(kept)
}

// Position gives the line and column of a byte offset in words.
func Position(text string, offset int) string {
	line, column := 1, 1
	for i, r := range text[:offset] {
		column++
		if r == '\n' || r == '\r' && ByteAt(text, i+1) != '\n' {
			line, column = line+1, 1
		}
	}
	return "line " + strconv.Itoa(line) + ", column " + strconv.Itoa(column)
}

// Selection converts a range of bytes to UTF-16 code units, which a browser's text field counts.
func Selection(text string, start, end int) (startUnit, endUnit int) {
	for i, r := range text {
		if i >= end {
			break
		}
		endUnit += utf16.RuneLen(r)
		if i < start {
			startUnit = endUnit
		}
	}
	return startUnit, endUnit
}

// Occurrences sums up repeats for a single notice.
type Occurrences struct{ Count, First int }

func (o *Occurrences) Add(index int) {
	if o.Count == 0 {
		o.First = index
	}
	o.Count++
}

func (o *Occurrences) AddIf(occurs bool, index int) {
	if occurs {
		o.Add(index)
	}
}

func (o Occurrences) Others() string { return AndMore(o.Count - 1) }

func AndMore(count int) string {
	if count <= 0 {
		return ""
	}
	return " and " + strconv.Itoa(count) + " more"
}

// QuoteAll lists the texts in a message, and counts those past the first few.
func QuoteAll(texts []string) string {
	const most = 6
	list := ""
	for i, text := range texts[:min(len(texts), most)] {
		if i > 0 && i == len(texts)-1 {
			list += " and "
		} else if i > 0 {
			list += ", "
		}
		list += Quote(text)
	}
	return list + AndMore(len(texts)-most)
}
