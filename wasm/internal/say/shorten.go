package say

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// shortestHead is how much of a name's start stays when its middle is left out.
const shortestHead = 4

// Shorten gives each name that has more than most characters a form that fits, and that no other name reads
// like. A form is the name's start if that tells it from the others, and else also the part where they differ.
// The result maps names to forms. Most must be at least 12.
func Shorten(names []string, most int) map[string]string {
	var long []string
	taken := map[string]bool{}
	for _, name := range names {
		if utf8.RuneCountInString(name) > most {
			long = append(long, name)
		} else if strings.Contains(name, "…") {
			taken[name] = true
		}
	}
	// Sorted, the names that are most alike are neighbours.
	slices.Sort(long)
	long = slices.Compact(long)

	forms, number := make(map[string]string, len(long)), 0
	for i, name := range long {
		letters, alike := []rune(name), 0
		if i > 0 {
			alike = sharedStart(name, long[i-1])
		}
		if i+1 < len(long) {
			alike = max(alike, sharedStart(name, long[i+1]))
		}
		form := elide(letters, alike, most)
		for taken[form] {
			number++
			suffix := "#" + strconv.Itoa(number)
			form = cut(letters, most-len(suffix)) + suffix
		}
		forms[name], taken[form] = form, true
	}
	return forms
}

// sharedStart counts the characters that two names start with alike.
func sharedStart(a, b string) (count int) {
	for at, letter := range a {
		if at >= len(b) || !strings.HasPrefix(b[at:], string(letter)) {
			break
		}
		count++
	}
	return count
}

// elide fits a name into most characters, of which one is the character at the place given.
func elide(name []rune, place, most int) string {
	if place < most-1 {
		return cut(name, most)
	}
	room := most - shortestHead - 1
	start := min(place, len(name)-1)
	for start > place-room+2 && inOneWord(name[start-1], name[start]) {
		start--
	}
	tail := cut(name[start:], room)
	return string(name[:most-1-utf8.RuneCountInString(tail)]) + "…" + tail
}

func inOneWord(before, after rune) bool {
	isWordy := unicode.IsLetter(before) || unicode.IsDigit(before)
	return isWordy && !(unicode.IsLower(before) && unicode.IsUpper(after))
}

func cut(name []rune, most int) string {
	if len(name) <= most {
		return string(name)
	}
	return string(name[:most-1]) + "…"
}
