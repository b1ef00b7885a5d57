package notation

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"stackvc/solver"
)

func FuzzRead(f *testing.F) {
	for _, cases := range readings {
		for _, c := range cases {
			f.Add([]byte(c.input))
		}
	}
	for _, cases := range refusals {
		for _, c := range cases {
			f.Add([]byte(c.input))
		}
	}
	f.Fuzz(checkInvariants)
}

// Mutated bytes seldom form a table, so these inputs are built from pieces.
func TestGeneratedInputs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(choices []string) string { return choices[random.IntN(len(choices))] }
	words := strings.Fields(`1 2 3 0 p 500 1,5 v1 v2 weight w Total title "" "
		[ ] ( ) - -- $ \\ → [1] # { } : priceable`)
	gaps := []string{" ", ",", ", ", "\n", "\r\n", "\t", ";", "|", "=", ""}
	for range 30_000 {
		var mixed strings.Builder
		gap := pick(gaps)
		for i := range 1 + random.IntN(9) {
			if i > 0 {
				mixed.WriteString(pick([]string{gap, gap, gap, "\n", "\n", pick(gaps)}))
			}
			mixed.WriteString(pick(words))
		}
		checkInvariants(t, []byte(mixed.String()))
	}
}

func checkInvariants(t *testing.T, input []byte) {
	got, err := Read(input)
	if err == ErrEmpty {
		return
	}
	if err != nil {
		problem, ok := errors.AsType[*Error](err)
		if !ok || problem.Start < 0 || problem.Start > problem.End ||
			problem.End > len(utf16.Encode([]rune(Decode(input)))) {
			t.Fatalf("%.200q: bad error %#v", input, err)
		}
		checkSentences(t, input, problem.Message)
		return
	}
	checkSentences(t, input, got.Notices...)
	needsScale := slices.ContainsFunc(got.Path.Weights(), func(w int64) bool {
		return w != solver.Priceable && w%10 != 0
	})
	if got.Scale > MaxScale || got.Scale > 0 && !needsScale {
		t.Fatalf("%.200q: %q has scale %d", input, got, got.Scale)
	}
	again, err := Read([]byte(got.String()))
	interpreted := slices.ContainsFunc(again.Notices, func(notice string) bool {
		return !strings.Contains(notice, "negative weight") && !strings.HasPrefix(notice, "No vertex is priceable")
	})
	if err != nil || !sameWeights(again, got) || interpreted {
		t.Fatalf("%.200q: %q reads back as %q %q, %v", input, got, again, again.Notices, err)
	}
}

func checkSentences(t *testing.T, input []byte, sentences ...string) {
	for _, sentence := range sentences {
		if len(sentences) > 12 || len(sentence) > 600 || !utf8.ValidString(sentence) ||
			!strings.HasSuffix(sentence, ".") {
			t.Fatalf("%.200q: bad messages %.700q", input, sentences)
		}
	}
}

func sameWeights(a, b Instance) bool {
	return a.Scale == b.Scale && slices.Equal(a.Path.Weights(), b.Path.Weights())
}
