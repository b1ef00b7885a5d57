package notation

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf16"
)

const figure1 = "1 5 p 9 8 p 3 2 6"

// A reading is an input, its canonical form, and a part of each notice in order, joined by " | ".
type reading struct{ input, want, notices string }

// A refusal is an input, a part of the message, and the text that the error selects.
type refusal struct{ input, message, selected string }

func checkReading(t *testing.T, c reading) {
	t.Helper()
	got, err := Read([]byte(c.input))
	if err != nil || got.String() != c.want {
		t.Errorf("Read(%q) = %q %q, %v; want %q", c.input, got, got.Notices, err, c.want)
		return
	}
	var parts []string
	if c.notices != "" {
		parts = strings.Split(c.notices, " | ")
	}
	if len(got.Path.Priceable()) == 0 {
		parts = append(parts, "No vertex is priceable")
	}
	matches := len(parts) == len(got.Notices)
	for i := 0; matches && i < len(parts); i++ {
		matches = strings.Contains(got.Notices[i], parts[i])
	}
	if !matches {
		t.Errorf("Read(%q) has notices %q, want %q", c.input, got.Notices, parts)
	}
}

func checkRefusal(t *testing.T, c refusal) {
	t.Helper()
	got, err := Read([]byte(c.input))
	problem, ok := errors.AsType[*Error](err)
	if !ok {
		t.Errorf("Read(%q) = %q %q, %v; want an *Error", c.input, got, got.Notices, err)
		return
	}
	selected := string(utf16.Decode(utf16.Encode([]rune(Decode([]byte(c.input))))[problem.Start:problem.End]))
	if !strings.Contains(problem.Message, c.message) || selected != c.selected {
		t.Errorf("Read(%q) says %q and selects %q; want %q and %q", c.input, problem.Message, selected, c.message,
			c.selected)
	}
}

// encode writes the text in UTF-16 or UTF-32.
func encode(text string, width int, bigEndian bool) string {
	units := []rune(text)
	if width == 2 {
		units = nil
		for _, unit := range utf16.Encode([]rune(text)) {
			units = append(units, rune(unit))
		}
	}
	var encoded []byte
	for _, unit := range units {
		for i := range width {
			if bigEndian {
				i = width - 1 - i
			}
			encoded = append(encoded, byte(unit>>(8*i)))
		}
	}
	return string(encoded)
}
