package read

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

func checkAgreement(t *testing.T, text string, fast Result, want Shape) {
	t.Helper()
	if staged, err := readInStages([]byte(text), want, Choices{}); err != nil || !reflect.DeepEqual(fast, staged) {
		t.Fatalf("%q reads as %+v in one pass, but as %+v (%v) in stages", text, fast, staged, err)
	}
}

func TestAPlainPathReadsAsInStages(t *testing.T) {
	values := strings.Fields("p 0 1 2 3 5 12 100 500 000 05 -2 -0 1.5 2.50 1.500 1.234 0.250 7. " +
		"0.00000000000000001 999999999999999999")
	gaps := []string{" ", ",", ", ", "\n", "\r\n", "\t", ";"}
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 30_000 {
		words := make([]string, 1+random.IntN(9))
		for i := range words {
			words[i] = values[random.IntN(len(values))]
		}
		text := strings.Join(words, gaps[random.IntN(len(gaps))])
		if fast, isPlain := readPlainPath([]byte(text)); isPlain {
			taken++
			checkAgreement(t, text, fast, Narrowest)
		}
	}
	if taken < 3000 {
		t.Errorf("the single pass took only %d texts", taken)
	}
}

func TestAPlainTreeReadsAsInStages(t *testing.T) {
	pieces := []string{
		" 1", " 0", " 25", " p", " p", " (7", " (p", ")", ")", " ", "(", "3", "0", "\n", "\n ",
		" 999999999999999999", " -1",
	}
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 50_000 {
		text := "tree:"
		for range random.IntN(9) {
			text += pieces[random.IntN(len(pieces))]
		}
		if fast, isPlain := readPlainTree([]byte(text)); isPlain {
			taken++
			checkAgreement(t, text, fast, Narrowest)
		}
	}
	if taken < 3000 {
		t.Errorf("the single pass took only %d texts", taken)
	}
}
