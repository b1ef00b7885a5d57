package engine

import (
	"bytes"
	"testing"
)

func TestEveryExampleHasAThumbnail(t *testing.T) {
	for _, kind := range Shapes() {
		for _, example := range kind.Examples {
			reply, ok := new(Engine).Handle(Request{Op: "thumbnail", Input: []byte(example.Text)})
			if !ok || !bytes.HasPrefix(reply, []byte("<svg")) {
				t.Errorf("%s: %.200s", example.Title, reply)
			}
		}
	}
}
