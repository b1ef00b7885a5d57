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

func TestControlCharactersLeaveTheSVGWellFormed(t *testing.T) {
	const name = "a\x00\x1b\n\xff\uffff\u202eb"
	s := &Scene{Width: 100, Height: 50, Title: name}
	s.Label(name, 1, 1, name, Font{Size: 10, Colour: Ink})
	for _, markup := range [][]byte{s.FileSVG(false), []byte(s.ScreenSVG())} {
		var svg struct {
			Label string `xml:"aria-label,attr"`
			Text  string `xml:"text"`
		}
		const want = "a\ufffd\ufffd \ufffd\ufffd\ufffdb"
		if err := xml.Unmarshal(markup, &svg); err != nil || svg.Label != want || svg.Text != want {
			t.Errorf("got %q, %v", svg, err)
		}
	}
}
