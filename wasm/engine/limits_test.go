package engine_test

import (
	"strings"
	"testing"
)

func TestWhatCannotOpenSaysWhy(t *testing.T) {
	assertReplies(t, figure1, []exchange{
		{"open", "fragment=1", "v=1&path=1,5,p,9", "cut short", false},
		{"open", "fragment=1", "v=2&path=1,5,p&n=3", "newer version", false},
		{"open", "fragment=1", "seed=1&length=4000000000", "limit of 5 million", false},
		{"open", "", strings.Repeat("1 ", 5e6+1), "5,000,000", false},
	})
}
