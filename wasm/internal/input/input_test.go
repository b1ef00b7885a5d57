package input_test

import (
	"strings"
	"testing"

	"stackvc/wasm/internal/input"
)

func checkRefusal(t *testing.T, text, message string) {
	t.Helper()
	if in, err := input.Read([]byte(text)); err == nil || !strings.Contains(err.Error(), message) {
		t.Errorf("%q gives %+v, %v; want %q", text, in, err, message)
	}
}
