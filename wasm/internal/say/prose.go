package say

import "strings"

// List joins names as "a, b and c".
func List(names []string) string {
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

// Unbroken glues the spaces around operators, so that a formula never breaks across lines.
func Unbroken(sentence string) string {
	for _, sign := range "=+−<>≤≥≠×" {
		sentence = strings.ReplaceAll(sentence, " "+string(sign)+" ", "\u00a0"+string(sign)+"\u00a0")
	}
	return sentence
}

// Plural writes a count with its noun.
func Plural(count int, one, many string) string {
	return Count(count) + " " + Either(count == 1, one, many)
}
