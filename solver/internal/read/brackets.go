package read

import (
	"strings"

	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

// This file finds brackets that may be structure, as opposed to those around a list or each of its items.

const wordGaps = " \t\n,;-\"'"

// groupAt returns the text up to the bracket that closes its first, or else a good start of it.
func groupAt(text string) (group string, closed bool) {
	head, depth := text[:min(len(text), 256)], 0
	for i := range len(head) {
		if scan.IsAnyOf(head[i], "([{") {
			depth++
		} else if scan.IsAnyOf(head[i], ")]}") {
			depth--
			if depth == 0 {
				return head[:i+1], true
			}
		}
	}
	return head, false
}

// setOffGroup returns the group that opens at text[i] if it starts with a value and has another
// just outside, as in 5 (p 3) and (5 p) 3, or if it is an accountant's negative number.
func setOffGroup(text string, i int) string {
	const near = 64
	inside := firstWord(strings.TrimLeft(text[i:min(len(text), i+near)], "([{"))
	if !weigh.IsValue(inside) {
		return ""
	}
	group, closed := groupAt(text[i:])
	before := strings.TrimRight(text[max(0, i-near):i], " \t,;-")
	after := text[i+len(group) : min(len(text), i+len(group)+near)]
	lastWord := before[strings.LastIndexAny(before, wordGaps+"([{")+1:]
	if isAccountants(group) || weigh.IsValue(lastWord) || closed && weigh.IsValue(firstWord(after)) {
		return group
	}
	return ""
}

func firstWord(text string) string {
	text = strings.TrimLeft(text, wordGaps)
	if end := strings.IndexAny(text, wordGaps+"([{)]}"); end >= 0 {
		return text[:end]
	}
	return text
}

func isAccountants(group string) bool {
	number := strings.TrimSuffix(strings.TrimPrefix(group, "("), ")")
	return len(number) == len(group)-2 && scan.IsDigit(scan.ByteAt(number, 0)) &&
		weigh.IsValue(number) && !strings.Contains(number, ",")
}

func (r *reader) noticeBrackets(group string) {
	r.ignoredBrackets = true
	advice := "If they hold a branch, start with “tree:”."
	if isAccountants(group) {
		advice += " A negative weight needs a minus sign."
	}
	r.notice("Ignored the brackets in " + scan.Quote(group) + ". " + advice)
}
