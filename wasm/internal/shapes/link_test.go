package shapes_test

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"stackvc/solver/graph/graphtext"
	"stackvc/solver/notation"
	"stackvc/solver/random"
	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/shapes"
	"stackvc/wasm/internal/tree/treetest"
)

// A decoded link is an instance in a state.
type decoded struct {
	shapes.Instance
	State link.State
}

func read(fragment string) (decoded, error) {
	instance, state, err := shapes.OpenLink(fragment, nil)
	return decoded{instance, state}, err
}

func write(l decoded) string { return l.LinkHead() + l.State.Tail(l.Facts().Vertices) }

func describe(l decoded) string {
	if l.Kind == nil {
		return "nothing"
	}
	return fmt.Sprint(l.Kind.Name, l.Text(), l.Network())
}

func linkTo(t testing.TB, text string) decoded {
	instance, err := notation.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	state := link.Default()
	state.Rule, state.Step, state.Prices = "published", 12, "lower,1:inf"
	return decoded{shapes.Open(instance, nil), state}
}

func samples(t testing.TB) []decoded {
	links := []decoded{
		linkTo(t, storytest.Figure1), linkTo(t, "2 250"), linkTo(t, "1.125 -2 p 100 0"),
		linkTo(t, storytest.Text(random.Typical(150, 1), 0)),
		linkTo(t, storytest.Text(random.Recipe{Length: 100, Density: 50, Min: -500, Max: 500}, 2)),
		linkTo(t, "-999999999999999000"+strings.Repeat(" 0 p", 70)),
	}
	for _, text := range []string{
		treetest.Example, "tree: -1.25 (p) p", "tree: 4 p 3", `tree: "a&b=%41"=1 (ü=p) 3`,
		treetest.Text(random.Typical(150, 1), 2), `{"weights":[1,5,null,9,2],"edges":[[0,4],[4,2],[1,4],[3,1]]}`,
	} {
		links = append(links, decoded{shapes.Open(treetest.Read(t, text).Instance, nil), link.Default()})
	}
	for _, text := range []string{
		"graph: a=-6 b=p c=0.5 d=8 alone=p a-b-c-d-a", "graph: a=1", "graph: a_b=1@-0.25,1000 ü=p a_b-ü",
	} {
		instance, err := graphtext.Read([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		links = append(links, decoded{shapes.Open(instance, nil), link.Default()})
	}
	for _, kind := range shapes.All {
		for _, generator := range kind.Generators {
			generated, err := read("seed=9&length=120&shape=" + generator.Key)
			if err != nil || generated.Kind != kind || !generated.Generated() {
				t.Fatalf("the generator %s: %v", generator.Key, err)
			}
			links = append(links, generated)
		}
	}
	return links
}

func TestALinkHasTheVersionOfItsShape(t *testing.T) {
	heads := map[string]string{"path": "v=1&", "tree": "v=2&", "graph": "v=3&"}
	for _, l := range samples(t) {
		if got := l.LinkHead()[:4]; got != heads[l.Kind.Name] {
			t.Errorf("a %s has %s", l.Kind.Name, got)
		}
	}
}

func assertOpensAs(t *testing.T, fragment string, want decoded) {
	t.Helper()
	got, err := read(fragment)
	if err != nil || describe(got) != describe(want) || got.State != want.State {
		t.Errorf("%s opens as %s, %+v (%v)", fragment, describe(got), got.State, err)
	}
}

func TestLinksSurviveChatAndMail(t *testing.T) {
	for _, l := range samples(t) {
		fragment := write(l)
		if strings.Trim(fragment, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789&=,.:-") != "" {
			t.Errorf("%s leaves the plain alphabet", fragment)
		}
		for _, mangled := range []string{
			fragment, url.QueryEscape(fragment), url.QueryEscape(url.QueryEscape(fragment)),
			strings.ReplaceAll(fragment, ",", "%2c"),
			strings.ReplaceAll(fragment, "&", "&amp;"), strings.ReplaceAll(fragment, "&", "&amp;amp;"),
			fragment + ".", fragment + ").", fragment + "%22", fragment + "*", fragment + "x", fragment + "?",
			fragment + "&",
			fragment + "?utm_source=chat&utm_medium=x", fragment + "&fbclid=IwAR&n=3&v=2", fragment + "#:~:text=a",
			fragment[:14] + "\r\n" + fragment[14:],
		} {
			assertOpensAs(t, mangled, l)
		}
	}
}

func TestALinkCutAnywhereIsReported(t *testing.T) {
	for _, l := range samples(t) {
		fragment := write(l)
		for length := 1; length < len(fragment); length++ {
			if _, err := read(fragment[:length]); err == nil || !strings.Contains(err.Error(), "cut short") {
				t.Errorf("%s: %v", fragment[:length], err)
			}
		}
	}
}

func TestAChangedLetterInAPackedPathIsReported(t *testing.T) {
	fragment := write(linkTo(t, storytest.Text(random.Typical(150, 1), 0)))
	for at := len("v=1&z="); fragment[at] != '&'; at++ {
		if _, err := read(fragment[:at] + string(fragment[at]^1) + fragment[at+1:]); err == nil {
			t.Errorf("a change at %d went unnoticed", at)
		}
	}
}

func TestHandTypedLinks(t *testing.T) {
	for fragment, want := range map[string]string{
		"": storytest.Figure1, "top": storytest.Figure1, "path=1,5,p,9.": "1 5 p 9", "path=1+5+p&new=1": "1 5 p",
		"path=1%205%20p": "1 5 p",
		"path=2,250,p":   "2 250 p", "path=1e+3,p": "1000 p", "path=1,?,3?utm_source=x": "1 p 3", "path=1,5;p": "1.5 p",
	} {
		if got, err := read(fragment); err != nil || got.Text() != want {
			t.Errorf("%s: %s (%v)", fragment, describe(got), err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for fragment, want := range map[string]string{
		"v=4&tree=1&n=1": "newer version", "v=2&anything": "newer version", "tree=p(p)1": "adjacent",
		"path=1,p,p": "v2 and v3", "path=1,,5": "empty", "path=1,p&n=3": "cut short",
		"path=1&rule=best": "corrected, published", "path=1&step=x": "whole number",
		"seed=1&min=5&max=2":    "above the highest",
		"seed=1&length=5000001": "limit of 5 million", "length=99999999999999999999999": "limit of 5 million",
		"seed=1&max=1e30":             "whole number",
		"v=1&z=00000000&n=4000000000": "limit of 5 million", "v=1&z=00000000&n=4000000": "cut short",
		"v=1&omitted=1&n=70000": "too long",
	} {
		if _, err := read(fragment); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", fragment, err, want)
		}
	}
}

func TestAThousandTwoDigitWeightsLeaveRoomForTheAddress(t *testing.T) {
	for _, density := range []int{0, 50, 100} {
		l := linkTo(t, storytest.Text(random.Recipe{Length: 1000, Density: density, Min: 10, Max: 99}, 0))
		if size := len(write(l)); size > 1500 {
			t.Errorf("density %d: %d characters", density, size)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, l := range samples(f) {
		f.Add(write(l))
	}
	f.Add("path=1,5,p&embed=1&zoom=-4&amp;phase=compare?x=%2")
	f.Fuzz(func(t *testing.T, fragment string) {
		if l, err := read(fragment); err == nil && l.Facts().Vertices < 10_000 {
			l.State.Prices = "" // the engine checks and rewrites these
			assertOpensAs(t, write(l), l)
		}
	})
}
