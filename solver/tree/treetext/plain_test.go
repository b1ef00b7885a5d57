package treetext

import (
	"math/rand/v2"
	"reflect"
	"testing"
)

func TestTheSinglePassAgreesWithTheGrammar(t *testing.T) {
	pieces := []string{" 1", " 0", " 25", " p", " p", " (7", " (p", ")", ")", " ", "(", "3", "0", "\n", " 999999999999999999", " -1"}
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 50_000 {
		text := "tree:"
		for range random.IntN(9) {
			text += pieces[random.IntN(len(pieces))]
		}
		if got, ok := readPlain([]byte(text)); ok {
			taken++
			// The capital keeps the text from the single pass.
			if want, err := Read([]byte("T" + text[1:])); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%q reads as %+v, but the grammar has %+v (%v)", text, got, want, err)
			}
		}
	}
	if taken < 3000 {
		t.Errorf("the single pass took only %d texts", taken)
	}
}
