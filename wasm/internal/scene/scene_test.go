package scene

import (
	"bytes"
	"encoding/xml"
	"io"
	"strings"
	"testing"
)

const hostile = `"><script>alert(1)</script> & \input{x} 100% $_#^~`

func hostileScene() *Scene {
	s := &Scene{Width: 100, Height: 50, Title: hostile}
	s.Label(hostile, 1, 1, hostile, Font{Size: 10, Colour: Ink})
	s.Line("too short to draw", Style{Stroke: Ink, Width: 1})
	return s
}

func TestTextStaysTextInSVG(t *testing.T) {
	for _, markup := range [][]byte{hostileScene().FileSVG(false), []byte(hostileScene().ScreenSVG())} {
		decoder, found := xml.NewDecoder(bytes.NewReader(markup)), false
		for token, err := decoder.Token(); err != io.EOF; token, err = decoder.Token() {
			if err != nil {
				t.Fatal(err)
			}
			if start, isStart := token.(xml.StartElement); isStart && !strings.Contains("svg title rect text", start.Name.Local) {
				t.Errorf("an element %s appeared", start.Name.Local)
			}
			if text, isText := token.(xml.CharData); isText && string(text) == hostile {
				found = true
			}
		}
		if !found {
			t.Errorf("the text is lost in %s", markup)
		}
	}
}

func TestTeX(t *testing.T) {
	for text, want := range map[string]string{
		"α₁₂ − 3":      `\ensuremath{\alpha}\textsubscript{12} \ensuremath{-} 3`,
		`\input{x} 5%`: `\ensuremath{\backslash}input\ensuremath{\lbrace}x\ensuremath{\rbrace} 5\%`,
		"$_#& 猫":       `\$\_\#\& ?`,
	} {
		if got := TeX(text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}
