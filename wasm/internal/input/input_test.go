package input_test

import (
	"bytes"
	"errors"
	"os"
	"strings"
	"testing"

	"stackvc/solver/notation"
	"stackvc/solver/reading"
	"stackvc/solver/tree/treetext"
	"stackvc/wasm/internal/input"
	"stackvc/wasm/internal/shapes"
)

func read(data []byte) (input.Input, error) { return input.Read(data, reading.Choices{}) }

// shown is the instance as the page's field would hold it, and its notices.
func shown(in input.Input) (text, notices string) {
	switch instance := in.Instance.(type) {
	case notation.Instance:
		return instance.String(), strings.Join(instance.Notices, " ")
	case treetext.Instance:
		return instance.String(), strings.Join(instance.Notices, " ")
	}
	return "", ""
}

func TestPathOrTree(t *testing.T) {
	for _, c := range []struct{ text, want, notice string }{
		{"1 5 p 9", "1 5 p 9", ""},
		{"tree: 1 5 p 9", "tree: 1 5 p 9", ""},
		{"vertex,parent,weight\n1,,p\n2,1,5\n3,1,9\n4,1,8", "tree: p (5) (9) 8", ""},
		{"vertex,parent,weight\nhub,,p\na,hub,5\nb,hub,-9", "5 p -9", "from “a” to “b”. Its vertices count from 1, and their names are not kept. A vertex of negative weight is always in the cover: v3."},
		{"vertex,parent,weight\n1,2,4\n2,3,p\n3,,7", "7 p 4", "from “3” to “1”"},
		{`{"weights":[1,5,null,9],"edges":[[0,2],[3,2],[1,3]]}`, "1 p 9 5", "from “0” to “1”"},
		{"graph { a [weight=p] }", "p", "from “a” to “a”"},
	} {
		in, err := read([]byte(c.text))
		if text, notices := shown(in); err != nil || text != c.want || !strings.Contains(notices, c.notice) || (notices == "") != (c.notice == "") {
			t.Errorf("%q gives %q %q, %v; want %q %q", c.text, text, notices, err, c.want, c.notice)
		}
	}
}

func TestBracketsOfferATree(t *testing.T) {
	for text, want := range map[string]bool{
		"1 5 (p 3) 9": true, "9 (5 6 p) (2 p 1) 4 p 3": true, "9(5,p)3": true, "1 [5 p] 3": true, "9 (5 p) p 3": true,
		"1 5 p": false, "(1, 5, p)": false, "1 p(1) 3": false, "(1 5) p": false, "1 p (p)": false,
	} {
		if in, _ := read([]byte(text)); in.MayBeTree != want {
			t.Errorf("%q: MayBeTree is %v", text, in.MayBeTree)
		}
	}
	checkRefusal(t, "9 (5 p) p 3", "start with “tree:”")
}

func TestRefusalsKeepTheirKind(t *testing.T) {
	for _, text := range []string{"", " # a note", "tree:"} {
		if _, err := read([]byte(text)); !errors.Is(err, notation.ErrEmpty) {
			t.Errorf("%q gives %v", text, err)
		}
	}
	for text, start := range map[string]int{"1 5 9o": 4, "tree: 1 9o": 8, "\ncycle: 1 p 3": 8} {
		_, err := read([]byte(text))
		if refusal, ok := err.(*notation.Error); !ok || refusal.Start != start {
			t.Errorf("%q gives %#v", text, err)
		}
	}
}

// The first release wrote these files. The page is cut down to the start of its head.
func TestExportsOfAPathReadBack(t *testing.T) {
	const want = "1.125 5 p -9 8 p 3 2 600"
	for _, format := range []string{"txt", "csv", "json", "html"} {
		data, err := os.ReadFile("testdata/path-v1." + format)
		if err != nil {
			t.Fatal(err)
		}
		if format == "csv" {
			data = bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n")) // as written; git keeps LF
		}
		in, err := read(data)
		got, _ := shown(in)
		if format == "html" {
			if l, state, err := shapes.OpenLink(in.Fragment, nil); err == nil && in.IsLink && state.Step == 3 {
				got = l.Text()
			}
		}
		if err != nil || got != want {
			t.Errorf("%s gives %q, %v", format, got, err)
		}
	}
}

func TestThePageWithoutAStateIsAnEmptyLink(t *testing.T) {
	page, err := os.ReadFile("../../../static/index.html")
	if err != nil {
		t.Fatal(err)
	}
	if in, err := read(page); err != nil || !in.IsLink || in.Fragment != "" {
		t.Errorf("got %+v, %v", in, err)
	}
}

func TestExportsOfATreeStayTrees(t *testing.T) {
	const want = `tree: p ("=a"=1.125) 9`
	for _, text := range []string{
		`{"cover":[2],"edges":[[2,1],[2,3]],"names":["=a","",""],"notices":[],"prices":["10.125"],"revenue":"10.125","shape":"tree","shares":["1.125","9"],"weights":["1.125","p","9"]}`,
		"vertex,name,parent,weight,share,price,bought\r\n1,'=a,2,1.125,1.125,,no\r\n2,,,p,,10.125,yes\r\n3,,2,9,9,,no\r\n",
		`graph stackvc { root=v2; v1 [weight="1.125", name="=a", label="=a\n1.125"]; v2 [weight="p", label="π1"]; v3 [weight="9", label="v3"]; v2 -- v1 [label="1.125"]; v2 -- v3 }`,
	} {
		in, err := read([]byte(text))
		if got, notices := shown(in); err != nil || got != want || notices != "" {
			t.Errorf("%q gives %q %q, %v", text, got, notices, err)
		}
	}
}

func checkRefusal(t *testing.T, text, message string) {
	t.Helper()
	if in, err := read([]byte(text)); err == nil || !strings.Contains(err.Error(), message) {
		t.Errorf("%q gives %+v, %v; want %q", text, in, err, message)
	}
}
