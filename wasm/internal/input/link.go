package input

import (
	"slices"
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/shapes"
)

// instanceKeys make a link of a bare fragment. Other keys count only after an address.
var (
	instanceKeys = append(shapes.LinkKeys(), "v", "seed", "length", "shape")
	otherKeys    = append(link.StateKeys(), "n", "density", "min", "max", "omitted")
)

// headOf decodes as much as an address takes, so that a long list costs nothing here.
func headOf(data []byte) string {
	const longestAddress = 4000
	return strings.TrimSpace(notation.Decode(data[:min(len(data), longestAddress)]))
}

// findLink returns the fragment if the whole input is a link of ours, as pasted from anywhere, or
// a page that was exported with one inside.
func findLink(data []byte) (fragment string, found bool) {
	const savedState = `<meta id="saved-state" name="stackvc-state" content="`
	if len(data) > notation.MaxBytes {
		return "", false
	}
	head := headOf(data)
	if strings.HasPrefix(head, "<") && strings.Contains(head, savedState) {
		_, rest, _ := strings.Cut(notation.Decode(data), savedState)
		fragment, _, found = strings.Cut(rest, `"`)
		return strings.ReplaceAll(fragment, "&amp;", "&"), found
	}
	if !strings.Contains(head, "#") && !strings.Contains(head, "%2") {
		return "", false
	}
	before, rest, _ := strings.Cut(link.PercentDecoded(strings.TrimSpace(notation.Decode(data))), "#")
	fragment, after := cutFragment(rest)
	if before == "" {
		return fragment, hasKey(fragment, instanceKeys) && !hasValue(after)
	}
	address := strings.LastIndexAny(before[:max(0, strings.Index(before, ":/"))], " \t\r\n\"(<=") + 1
	caption := strings.TrimSpace(before[:address])
	switch {
	case !isAddress(before[address:]), strings.ContainsAny(before[address:], "\r\n"),
		strings.HasPrefix(caption, "//"), strings.HasPrefix(caption, "%"):
		return "", false
	case strings.HasPrefix(caption, "<"): // the snippet for embedding
	case hasValue(after), hasValue(caption) && !strings.HasSuffix(caption, ":") && !strings.HasSuffix(caption, "]("):
		return "", false
	}
	return fragment, hasKey(fragment, instanceKeys) || hasKey(fragment, otherKeys)
}

func isAddress(text string) bool {
	scheme, _, found := strings.Cut(text, ":/")
	if !found {
		scheme, _, found = strings.Cut(text, ".htm")
	}
	return found && !strings.ContainsAny(scheme, " \t\r\n=,")
}

// cutFragment finds where a link ends. Mail may have wrapped one that the page wrote, and such a
// link has no spaces, starts with v= and ends with n= and a number.
func cutFragment(text string) (fragment, after string) {
	end, complete := 0, false
	for line := range strings.Lines(text) {
		content := strings.TrimSpace(line)
		isProse := strings.ContainsAny(content, " \t") || complete && strings.Trim(content, "0123456789") != ""
		if end > 0 && (!strings.HasPrefix(text, "v=") || isProse) {
			break
		}
		count := max(strings.Index(line, "&n="), strings.Index(line, ";n="))
		if length := strings.IndexAny(line[count+1:], " \t\""); count >= 0 && length >= 0 {
			return text[:end+count+1+length], text[end+count+1+length:]
		}
		end, complete = end+len(line), complete || count >= 0
	}
	if quote := strings.IndexByte(text[:end], '"'); quote >= 0 {
		end = quote
	}
	return strings.TrimSpace(text[:end]), text[end:]
}

func hasKey(fragment string, keys []string) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		return strings.HasPrefix(fragment, key+"=") || strings.Contains(fragment, "&"+key+"=") ||
			strings.Contains(fragment, "&amp;"+key+"=")
	})
}

// hasValue reports whether a word of the text may be a weight.
func hasValue(text string) bool {
	separates := func(r rune) bool { return strings.ContainsRune(" \t\r\n,;:=([{\"-", r) }
	for word := range strings.FieldsFuncSeq(text, separates) {
		if word == "p" || '0' <= word[0] && word[0] <= '9' {
			return true
		}
	}
	return false
}
