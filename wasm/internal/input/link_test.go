package input_test

import (
	"fmt"
	"net/url"
	"stackvc/wasm/internal/shapes"
	"testing"
)

func TestPastedLinks(t *testing.T) {
	const fragment = "v=1&path=1,5,p,9,8,p,3,2,6,1,2,3&step=2&n=12"
	const address = "https://example.org/a/#" + fragment
	for _, pasted := range []string{
		address, "#" + fragment, "\uFEFF" + address + "\r\n", " <file:///My Slides/stackvc.html#" + fragment + ">\n",
		"index.html#" + fragment,
		"https://example.org/wrap?url=" + url.QueryEscape(address) + "&data=1",
		address[:35] + "\r\n" + address[35:], address[:len(address)-1] + "\n2", address + "\n\nBest wishes",
		"See " + address + " for more.", "Exercise 3: " + address, "[Figure 1](" + address + ")", `"` + address + `"`,
		`<iframe src="` + address + "\"\n" + ` width="960" height="540"></iframe>`,
		"[InternetShortcut]\r\nURL=" + address + "\r\n",
		"#path=1 5 p 9 8 p 3 2 6 1 2 3&step=2",
	} {
		in, err := read([]byte(pasted))
		if err != nil || !in.IsLink {
			t.Errorf("%q is no link: %v", pasted, err)
			continue
		}
		l, state, err := shapes.OpenLink(in.Fragment, nil)
		if err != nil || l.Text() != "1 5 p 9 8 p 3 2 6 1 2 3" || state.Step != 2 {
			t.Errorf("%q opens as %s at step %d: %v", pasted, l.Text(), state.Step, err)
		}
	}
}

func TestAnyKeyOfOursMakesALink(t *testing.T) {
	for _, fragment := range []string{"step=3", "tree=9(5,6,p)4,p,3", "v=2&zt=abc&n=9", "seed=4&shape=tree",
		"x=1&why=1", "v=1&pa"} {
		if in, err := read([]byte("https://example.org/#" + fragment)); err != nil || !in.IsLink ||
			in.Fragment != fragment {
			t.Errorf("%s gives %+v, %v", fragment, in, err)
		}
	}
}

func TestALinkBesideWeightsIsAComment(t *testing.T) {
	for _, text := range []string{
		"# Figure 1\n4 7 p 2", "#n=3\n4 7 p 2", "4 7 p 2 #path=2", "#seed=4\n4 7 p 2", "#v=1\n4 7 p 2",
		"# from https://example.org/#x\n4 7 p 2",
		"// from https://example.org/notes#ex2\n4 7 p 2", "// https://example.org/#v=1&path=1,p&n=2\n4,7,p,2",
		"% https://example.org/#path=1,p\n4 7 p 2",
		"4 7 p 2 // https://example.org/#path=1,p", "https://example.org/notes#ex2\n4 7 p 2", "4 7 #N/A 2",
	} {
		if in, err := read([]byte(text)); err != nil || fmt.Sprint(in.Instance) != "4 7 p 2" {
			t.Errorf("%q gives %+v, %v", text, in, err)
		}
	}
}

func TestOtherAddressesAreRefused(t *testing.T) {
	for _, text := range []string{"https://example.org/notes#ex2", "https://example.org/",
		"https://example.org/#v=1&path=1,p&n=2 4 7 p 2"} {
		checkRefusal(t, text, "not a link to an instance")
	}
}
