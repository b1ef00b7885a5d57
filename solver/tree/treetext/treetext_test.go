package treetext_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"stackvc/solver"
	"stackvc/solver/notation"
	"stackvc/solver/tree"
	"stackvc/solver/tree/treetext"
)

func read(t *testing.T, text string) treetext.Instance {
	t.Helper()
	instance, err := treetext.Read([]byte(text))
	if err != nil {
		t.Fatalf("%.200q: %v", text, err)
	}
	return instance
}

func TestReadings(t *testing.T) {
	for kind, cases := range readings {
		t.Run(kind, func(t *testing.T) {
			for _, c := range cases {
				for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
					text := strings.ReplaceAll(c.input, "\n", lineEnd)
					got, err := treetext.Read([]byte(text))
					parts := strings.FieldsFunc(strings.ReplaceAll(c.notices, " | ", "\n"),
						func(r rune) bool { return r == '\n' })
					if err != nil || got.String() != c.want || !slices.EqualFunc(got.Notices, parts, strings.Contains) {
						t.Errorf("%q gives %s %q, %v; want %s %q", text, got, got.Notices, err, c.want, parts)
					}
				}
			}
		})
	}
}

func TestRefusals(t *testing.T) {
	for kind, cases := range refusals {
		t.Run(kind, func(t *testing.T) {
			for _, c := range cases {
				got, err := treetext.Read([]byte(c.input))
				problem, ok := errors.AsType[*notation.Error](err)
				if !ok {
					t.Errorf("%q gives %s, %v", c.input, got, err)
					continue
				}
				selected := string(utf16.Decode(utf16.Encode([]rune(c.input))[problem.Start:problem.End]))
				if !strings.Contains(problem.Message, c.message) || selected != c.selected {
					t.Errorf("%q says %q and selects %q; want %q and %q", c.input, problem.Message, selected, c.message,
						c.selected)
				}
			}
		})
	}
}

func TestNothingAndNoGraph(t *testing.T) {
	for text, want := range map[string]error{"": notation.ErrEmpty, "Tree: # soon": notation.ErrEmpty,
		"9 (5 p) 3": treetext.ErrNoGraph} {
		if _, err := treetext.Read([]byte(text)); !errors.Is(err, want) {
			t.Errorf("%q gives %v, want %v", text, err, want)
		}
	}
}

func TestVerticesAreNumberedAsWritten(t *testing.T) {
	got := read(t, "vertex,parent,weight\nc,b,1\na,b,2\nb,,p")
	if !slices.Equal(got.Tree.Parents(), []int{2, 2, -1}) || !slices.Equal(got.Names, []string{"c", "a", "b"}) {
		t.Errorf("got %v and %q", got.Tree.Parents(), got.Names)
	}
	if got := read(t, example); !slices.Equal(got.Tree.Parents(), []int{-1, 0, 1, 2, 0, 4, 5, 0, 7, 8}) ||
		got.Names != nil {
		t.Errorf("got %v and %q", got.Tree.Parents(), got.Names)
	}
}

// testdata/write.py made these with networkx 2.8.8, pydot 1.4.2, pygraphviz 1.7 and Graphviz 2.43.
func TestFilesOfOtherPrograms(t *testing.T) {
	const named = `tree: hub=9 ("New York"=5.5 Zürich=p) ("the \"end\""=p) leaf=0.00001`
	for file, want := range map[string]string{
		"node-link-links.json": named, "node-link-edges.json": named, "tree-data.json": named, "pydot.dot": named,
		"pygraphviz.dot":      named,
		"labels-canon.dot":    "tree: a=9 (b=5.5 c=p) (d=p) e=0.00001",
		"labels-laid-out.dot": "tree: d=p a=9 (e=0.00001) b=5.5 c=p",
		"gvgen-cycle.dot":     "cycle: “4” – “3” – “2” – “1” – “4”",
	} {
		data, err := os.ReadFile("testdata/" + file)
		if err != nil {
			t.Fatal(err)
		}
		got, err := treetext.Read(data)
		if err == nil && (got.String() != want || got.Notices != nil) ||
			err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %s %q, %v; want %s", file, got, got.Notices, err, want)
		}
	}
}

func TestTooFewNamesLeaveTheRestUnnamed(t *testing.T) {
	in := read(t, "tree: 1 (p) 3")
	for want, names := range map[string][]string{"tree: 1 (p) 3": {}, "tree: a=1 (p) 3": {"a"}} {
		in.Names = names
		if got := in.String(); got != want {
			t.Errorf("with the names %q: %s", names, got)
		}
	}
}

func TestWrittenTreesReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	names := []string{"", "", "a", "p", "7", "a b", `"`, `\`, `\u0041`, "#", "//", "(", "=", ",", "\n\r\x01", "é",
		"\u00a0", "😀", "tree:", "```"}
	for range 2000 {
		// Hanging each vertex on an ancestor of the one before numbers them in preorder.
		weights, parents, named := []int64{5}, []int{-1}, []string{"root"}
		for v := range random.IntN(12) {
			parent := v
			for parent > 0 && random.IntN(2) == 0 {
				parent = parents[parent]
			}
			weight := random.Int64N(3000) - 100
			if weights[parent] != solver.Priceable && random.IntN(3) == 0 {
				weight = solver.Priceable
			}
			weights, parents = append(weights, weight), append(parents, parent)
			named = append(named, names[random.IntN(len(names))])
		}
		shape, err := tree.New(weights, parents)
		if err != nil {
			t.Fatal(err)
		}
		want := treetext.Instance{Tree: shape, Scale: random.IntN(4), Names: named}
		got := read(t, want.String())
		if !slices.Equal(got.Tree.Weights(), weights) || !slices.Equal(got.Tree.Parents(), parents) ||
			!slices.Equal(got.Names, named) || got.Scale != want.Scale {
			t.Fatalf("%s reads back as %s", want, got)
		}
	}
}

func TestDepthNeedsNoStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	const n = 100_000
	for _, text := range []string{"tree: p" + strings.Repeat(" (1", n) + strings.Repeat(") 2", n),
		"tree: p" + strings.Repeat(" (1)", n) + " 2"} {
		if read(t, text).String() != text {
			t.Errorf("%.30s… does not read back", text)
		}
	}
	read(t, "graph "+strings.Repeat("{", n)+"a [weight=p]"+strings.Repeat("}", n))
	nested := read(t, strings.Repeat(`{"weight":1,"children":[`, n)+strings.Repeat("]}", n))
	if len(nested.Tree.Weights()) != n {
		t.Errorf("nested JSON gives %d vertices", len(nested.Tree.Weights()))
	}
}

func allInputs() (inputs []string) {
	for _, cases := range readings {
		for _, c := range cases {
			inputs = append(inputs, c.input)
		}
	}
	for _, cases := range refusals {
		for _, c := range cases {
			inputs = append(inputs, c.input)
		}
	}
	return inputs
}

func TestEveryCutAndGap(t *testing.T) {
	for _, text := range allInputs() {
		for i := range len(text) {
			checkInvariants(t, []byte(text[:i]))
			checkInvariants(t, []byte(text[:i]+text[i+1:]))
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range allInputs() {
		f.Add([]byte(text))
	}
	f.Fuzz(checkInvariants)
}

func checkInvariants(t *testing.T, data []byte) {
	got, err := treetext.Read(data)
	if err == treetext.ErrNoGraph || errors.Is(err, notation.ErrEmpty) {
		return
	}
	if path, pathErr := notation.Read(data); pathErr == nil {
		t.Fatalf("%q is a graph, but reads as the path %s", data, path)
	}
	if err != nil {
		problem, ok := errors.AsType[*notation.Error](err)
		if !ok || problem.Start > problem.End || problem.End > len(utf16.Encode([]rune(notation.Decode(data)))) ||
			!strings.HasSuffix(problem.Message, ".") {
			t.Fatalf("%q: bad error %#v", data, err)
		}
	} else if again := read(t, got.String()); again.String() != got.String() {
		t.Fatalf("%q: %s reads back as %s", data, got, again)
	}
}

func BenchmarkRead(b *testing.B) {
	const n = 1_000_000
	random := rand.New(rand.NewPCG(1, 2))
	var table, dot, weights, edges strings.Builder
	for v := 2; v <= n; v++ {
		parent, weight := 1+random.IntN(v-1), 1+random.IntN(20)
		fmt.Fprintf(&table, "%d,%d,%d\n", v, parent, weight)
		fmt.Fprintf(&dot, "%d [weight=%d]; %d -- %[1]d\n", v, weight, parent)
		fmt.Fprintf(&weights, ",%d", weight)
		fmt.Fprintf(&edges, "[%d,%d],", parent, v)
	}
	csv := "vertex,parent,weight\n1,,p\n" + table.String()
	instance, _ := treetext.Read([]byte(csv))
	for _, c := range [][2]string{
		{"brackets", instance.String()}, {"csv", csv}, {"dot", "graph { 1 [weight=p]\n" + dot.String() + "}"},
		{"json", `{"weights":[null` + weights.String() + `],"edges":[` +
			strings.TrimSuffix(edges.String(), ",") + "]}"},
	} {
		b.Run(c[0], func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := treetext.Read([]byte(c[1])); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
