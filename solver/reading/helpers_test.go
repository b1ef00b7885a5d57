package reading_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"stackvc/solver/graph/graphtext"
	"stackvc/solver/notation"
	"stackvc/solver/reading"
	"stackvc/solver/tree/treetext"
)

// A sure is an input, the instance in its notation, and a part of each notice in order, joined by " | ".
type sure struct{ input, want, notices string }

// A refusal is an input, a part of the message, and the text that the error selects.
type refusal struct{ input, message, selected string }

func read(text string) (reading.Reading, error) { return reading.Read([]byte(text), reading.Choices{}) }

func noticesOf(r reading.Reading) []string {
	switch in := r.Instance.(type) {
	case notation.Instance:
		return in.Notices
	case treetext.Instance:
		return in.Notices
	case graphtext.Instance:
		return in.Notices
	}
	return nil
}

func checkSure(t *testing.T, cases []sure) {
	t.Helper()
	for _, c := range cases {
		var parts []string
		if c.notices != "" {
			parts = strings.Split(c.notices, " | ")
		}
		for _, lineEnd := range []string{"\n", "\r\n"} {
			text := strings.ReplaceAll(c.input, "\n", lineEnd)
			got, err := read(text)
			hasNotices := slices.EqualFunc(noticesOf(got), parts, strings.Contains)
			if err != nil || fmt.Sprint(got.Instance) != c.want || got.Doubt != "" || !hasNotices {
				t.Errorf("%q gives %v %q, %v; want %s %q", text, got.Instance, noticesOf(got), err, c.want, parts)
				break
			}
		}
	}
}

func checkRefusals(t *testing.T, cases []refusal) {
	t.Helper()
	for _, c := range cases {
		got, err := read(c.input)
		problem, isError := errors.AsType[*notation.Error](err)
		if !isError {
			t.Errorf("%.200q gives %v %q, %v", c.input, got.Instance, noticesOf(got), err)
			continue
		}
		selected := string(utf16.Decode(utf16.Encode([]rune(c.input))[problem.Start:problem.End]))
		if !strings.Contains(problem.Message, c.message) || selected != c.selected {
			t.Errorf("%.200q says %q and selects %q; want %q and %q",
				c.input, problem.Message, selected, c.message, c.selected)
		}
	}
}
