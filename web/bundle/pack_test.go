package main

import (
	"strings"
	"testing"
)

func TestMergeDataKeepsEveryByteAtItsAddress(t *testing.T) {
	const header, before, after = "\x00asm\x01\x00\x00\x00", "\x05\x03\x01\x00\x01", "\x00\x02\x01n"
	// "ab" at 64, which takes two bytes as a signed number, and "c" at 2.
	module := header + before + "\x0b\x0f\x02" + "\x00\x41\xc0\x00\x0b\x02ab" + "\x00\x41\x02\x0b\x01c" + after
	want := header + before + "\x0b\x48\x01" + "\x00\x41\x00\x0b\x42" + "\x00\x00c" + strings.Repeat("\x00", 61) + "ab" + after
	if got, err := mergeData([]byte(module)); err != nil || string(got) != want {
		t.Errorf("got %q, %v", got, err)
	}
	for name, unknown := range map[string]string{"cut short": module[:20], "a passive segment": header + "\x0b\x04\x01\x01\x01a"} {
		if _, err := mergeData([]byte(unknown)); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
