package reading_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"stackvc/solver/notation"
	"stackvc/solver/reading"
)

func allInputs() (inputs []string) {
	for _, c := range slices.Concat(treeTables, treeLiterals, typedTrees, treesInDOT, typedGraphs, graphFiles) {
		inputs = append(inputs, c.input)
	}
	for _, c := range graphRefusals {
		inputs = append(inputs, c.input)
	}
	inputs = append(inputs, "”: 1")
	for _, c := range unsures {
		inputs = append(inputs, c.input)
	}
	for _, texts := range unreadForms {
		inputs = append(inputs, texts...)
	}
	return inputs
}

// checkInvariants asks for a clear refusal, or for an instance whose notation reads back the same.
// It then tries the roles of each column on the next.
func checkInvariants(t *testing.T, text string) {
	got := checkWith(t, text, reading.Choices{})
	if got.Table != nil {
		roles := got.Table.Roles
		checkWith(t, text, reading.Choices{Roles: slices.Concat(roles[1:], roles[:1]), Mark: "0"})
		checkWith(t, text, reading.Choices{Roles: got.Table.Suggested})
	}
}

func checkWith(t *testing.T, text string, choices reading.Choices) reading.Reading {
	defer func() {
		if problem := recover(); problem != nil {
			t.Errorf("%.300q with %+v panics", text, choices)
			panic(problem)
		}
	}()
	got, err := reading.Read([]byte(text), choices)
	if errors.Is(err, notation.ErrEmpty) {
		return got
	}
	if err != nil {
		problem, isError := errors.AsType[*notation.Error](err)
		length := len(utf16.Encode([]rune(notation.Decode([]byte(text)))))
		if !isError || problem.Start > problem.End || problem.End > length || !strings.HasSuffix(problem.Message, ".") {
			t.Fatalf("%.300q: bad error %#v", text, err)
		}
		return got
	}
	written := fmt.Sprint(got.Instance)
	if again, err := read(written); err != nil || fmt.Sprint(again.Instance) != written || again.Doubt != "" {
		t.Fatalf("%.300q: %.300s reads back as %.300v, %v", text, written, again.Instance, err)
	}
	return got
}

func TestEveryCutAndGap(t *testing.T) {
	for _, text := range allInputs() {
		for i := range len(text) {
			checkInvariants(t, text[:i])
			checkInvariants(t, text[:i]+text[i+1:])
		}
	}
}

// Quadratic work on any of these would outlast the test's timeout.
func TestLongRepetitions(t *testing.T) {
	for start, pieces := range map[string][]string{
		"":              {"[\n", "a: 1\n", "- ", "a:\n ", `,"`, "{}\n", "a b\n", "a=p\n", "x(", "“", "1 2 {}\n", "c("},
		"graph: ":       {"a-", "a=1 ", "a ", "-"},
		"graph { ":      {"subgraph s { a } ", "subgraph s { a } -- {} ", "<", "node [a=1] ", `"a" + `, "/*"},
		"graph [ a ":    {"[ ", "1 node [ a 1 ] a ", `"&`},
		"<graphml></a>": {"<node>", "<a ", "<key/><default>", "<data><![CDATA["},
		`w=[1,2] `:      {"priceable=[1] "},
		"id,parent\n":   {"1,\n", `"`, ","},
		"tree: 1":       {" (", "]", " a[1]"},
	} {
		for _, piece := range pieces {
			checkInvariants(t, start+strings.Repeat(piece, 100_000))
		}
	}
}

// fuzz keeps the fuzzer within one parser, by a start that only that one takes.
func fuzz(f *testing.F, start string) {
	for _, text := range allInputs() {
		if rest, found := strings.CutPrefix(text, start); found {
			f.Add(rest)
		}
	}
	f.Fuzz(func(t *testing.T, rest string) { checkInvariants(t, start+rest) })
}

func FuzzAnything(f *testing.F) { fuzz(f, "") }
func FuzzTree(f *testing.F)     { fuzz(f, "tree:") }
func FuzzGraph(f *testing.F)    { fuzz(f, "graph:") }
func FuzzDOT(f *testing.F)      { fuzz(f, "graph {") }
func FuzzGML(f *testing.F)      { fuzz(f, "graph [") }
func FuzzGraphML(f *testing.F)  { fuzz(f, "<graphml>") }
func FuzzDIMACS(f *testing.F)   { fuzz(f, "p edge") }
func FuzzLiteral(f *testing.F)  { fuzz(f, "{") }
func FuzzTable(f *testing.F)    { fuzz(f, "vertex,") }
