package link

import (
	"strconv"
	"strings"
)

// This file undoes what chat apps and mail do to a link.

// PercentDecoded also undoes repeated encoding. No value that the page writes holds a % or an &.
func PercentDecoded(text string) string {
	for round := 0; round < 4 && strings.Contains(text, "%"); round++ {
		decoded := make([]byte, 0, len(text))
		for i := 0; i < len(text); i++ {
			c := text[i]
			if c == '%' && i+2 < len(text) {
				if code, err := strconv.ParseUint(text[i+1:i+3], 16, 8); err == nil {
					c, i = byte(code), i+2
				}
			}
			decoded = append(decoded, c)
		}
		text = string(decoded)
	}
	return text
}

var lineBreaks = strings.NewReplacer("\r", "", "\n", "", "\u200b", "", "\u00ad", "")

// Split takes a fragment without its #. The first use of a key wins, so nothing appended can change the link.
func Split(fragment string) Values {
	fragment = PercentDecoded(fragment)
	if strings.HasPrefix(fragment, "v=") {
		fragment = lineBreaks.Replace(fragment)
	}
	fragment = strings.TrimRight(fragment, ".,;:!/)]>}'\"”’» \t\r\n")
	values := Values{}
	for pair := range strings.SplitSeq(fragment, "&") {
		for strings.HasPrefix(pair, "amp;") || strings.HasPrefix(pair, "#38;") {
			pair = pair[4:]
		}
		key, value, _ := strings.Cut(pair, "=")
		if tracker := strings.IndexAny(value, "?#"); tracker >= 0 && strings.Contains(value[tracker:], "=") {
			value = value[:strings.LastIndexAny(value[:tracker+strings.Index(value[tracker:], "=")], "?#")]
		}
		if _, seen := values[key]; !seen {
			values[key] = plusesAsSpaces(value)
		}
	}
	return values
}

// plusesAsSpaces undoes form encoding, but keeps the sign in 1e+3.
func plusesAsSpaces(value string) string {
	text := []byte(value)
	for i, c := range text {
		if c == '+' && (i == 0 || text[i-1]|0x20 != 'e') {
			text[i] = ' '
		}
	}
	return string(text)
}
