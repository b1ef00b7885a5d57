package notation

import (
	"strings"
	"testing"
)

func TestReadings(t *testing.T) {
	for kind, cases := range readings {
		t.Run(kind, func(t *testing.T) {
			for _, c := range cases {
				checkReading(t, c)
				if !strings.Contains(c.input, "\n") {
					continue
				}
				for _, lineEnd := range []string{"\r\n", "\r"} {
					checkReading(t, reading{strings.ReplaceAll(c.input, "\n", lineEnd), c.want, c.notices})
				}
			}
		})
	}
}

func TestRefusals(t *testing.T) {
	for kind, cases := range refusals {
		t.Run(kind, func(t *testing.T) {
			for _, c := range cases {
				checkRefusal(t, c)
			}
		})
	}
}

func TestNothingInvitesTyping(t *testing.T) {
	for _, input := range []string{"", " \t\r\n", "\uFEFF", "\u00a0", "# a note\n", "[]", "\xFF\xFE"} {
		if _, err := Read([]byte(input)); err != ErrEmpty {
			t.Errorf("Read(%q) gives %v, want ErrEmpty", input, err)
		}
	}
}

func TestLimits(t *testing.T) {
	longest := strings.Repeat("1 ", MaxVertices)
	if got, err := Read([]byte(longest)); err != nil || len(got.Path.Weights()) != MaxVertices {
		t.Errorf("the longest path gives %d vertices, %v", len(got.Path.Weights()), err)
	}
	for name, c := range map[string]struct{ input, limit string }{
		"plain": {longest + "1", "5,000,000"},
		"list":  {"[" + longest + "1]", "5,000,000"},
		"bytes": {strings.Repeat(" ", MaxBytes+1), "64 MiB"},
	} {
		if _, err := Read([]byte(c.input)); err == nil || !strings.Contains(err.Error(), c.limit) {
			t.Errorf("%s: got %v, want the limit of %s", name, err, c.limit)
		}
	}
}

// Quadratic work on any of these would outlast the test's timeout.
func TestLongRepetitions(t *testing.T) {
	for _, piece := range []string{"9", "x", "a.", "-", " ", "[", ")", ",", `"`, "=", "a=1,", `\end{`, `\\[a]`, " #,",
		"[1] ", "1\u00a0", "x\n", ", name", "{", `{"w":`, "(1 ", "edges:1 ", "a=", "1-", "1 (2)", "from:1 to:2 ",
		"a=1,#", "{\"w\":1}"} {
		checkInvariants(t, []byte("1 "+strings.Repeat(piece, 100_000)+"\n1"))
	}
}

func TestPlainInputAllocatesLittle(t *testing.T) {
	input := []byte(strings.Repeat("12 p 3.5 ", 1000))
	if allocations := testing.AllocsPerRun(5, func() { Read(input) }); allocations > 4 {
		t.Errorf("%v allocations, want at most 4", allocations)
	}
}
