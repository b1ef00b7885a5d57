package engine_test

import (
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"stackvc/wasm/engine"
)

// describe says what a link opens as: the path, every key, the place in the story and the prices.
func describe(t *testing.T, fragment string) string {
	e := &engine.Engine{}
	state := decode[struct{ State map[string]any }](t, must(t, e, "open", "fragment=1", fragment)).State
	var params []string
	for _, key := range strings.Fields("rule view step prices pick pair at zoom speed predict theme embed phase autoplay loop code") {
		if number, isNumber := state[key].(float64); isNumber {
			state[key] = int(number)
		}
		params = append(params, fmt.Sprint(key, "=", state[key]))
	}
	frame := decode[struct {
		Step, Steps int
		Leader      struct{ Revenue string }
		Result      struct{ Revenue string }
	}](t, must(t, e, "frame", strings.Join(params, "&"), ""))
	path := strings.TrimSpace(must(t, e, "export", "format=text", ""))
	return fmt.Sprintf("%.40s (crc %08x)\t%s\tstep %d of %d, revenue %s, own revenue %q",
		path, crc32.ChecksumIEEE([]byte(path)), strings.Join(params, " "), frame.Step, frame.Steps, frame.Result.Revenue, frame.Leader.Revenue)
}

// describeWhole also pins the numbering with side trips, the vertices' numbers and the solver's tie-breaks.
func describeWhole(t *testing.T, fragment string) string {
	e := &engine.Engine{}
	place := describePlace(t, e, fragment)
	text, result := strings.TrimSpace(must(t, e, "export", "format=text", "")), must(t, e, "export", "format=csv", "")
	return fmt.Sprintf("%.40s (result crc %08x)\t%s", text, crc32.ChecksumIEEE([]byte(result)), place)
}

// describePlace opens a link, and says where in the story it leads.
func describePlace(t *testing.T, e *engine.Engine, fragment string) string {
	state := decode[struct{ State map[string]any }](t, must(t, e, "open", "fragment=1", fragment)).State
	var params []string
	for _, key := range strings.Fields("view step why trip frame prices") {
		params = append(params, fmt.Sprint(key, "=", state[key]))
	}
	frame := decode[struct {
		Step, Steps int
		Trip        struct{ Frame, Frames int }
		Leader      struct{ Revenue string }
	}](t, must(t, e, "frame", strings.Join(params, "&"), ""))
	return fmt.Sprintf("%s\t%v", strings.Join(params, " "), frame)
}

// People keep these links. Add rows to the files, but never change or remove one.
func TestVersion1LinksStillOpen(t *testing.T) { assertLinksOpen(t, "testdata/links-v1.tsv", describe) }

func TestVersion2LinksStillOpen(t *testing.T) {
	assertLinksOpen(t, "testdata/links-v2.tsv", describeWhole)
}

func TestVersion3LinksStillOpen(t *testing.T) {
	assertLinksOpen(t, "testdata/links-v3.tsv", describeGraph)
}

// describeGraph pins the weights, edges, names, positions and tie-breaks, and the numbering.
func describeGraph(t *testing.T, fragment string) string {
	e := &engine.Engine{}
	place := describePlace(t, e, fragment)
	solved := decode[struct {
		Weights, Names, Prices, Shares []string
		Edges, Positions               [][]float64
		Cover                          []int
		Revenue, Ceiling               string
	}](t, must(t, e, "export", "format=json", ""))
	return fmt.Sprintf("%d vertices, %s to %s (crc %08x)\t%s", len(solved.Weights), solved.Revenue, solved.Ceiling,
		crc32.ChecksumIEEE(fmt.Append(nil, solved)), place)
}

func assertLinksOpen(t *testing.T, file string, describe func(*testing.T, string) string) {
	table, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n") {
		fragment, want, _ := strings.Cut(line, "\t")
		if got := describe(t, fragment); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", fragment, got, want)
		}
	}
}

func TestTheManualsLinksAndTheLecturesOpenAndSurviveAChat(t *testing.T) {
	files, _ := filepath.Glob("../../docs/*.md")
	written, count := regexp.MustCompile(`\.html#(\w+=[^\s"`+"`"+`]*)`), 0
	for _, file := range append(files, "../../README.md", "../../static/lecture/index.html") {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range written.FindAllStringSubmatch(string(text), -1) {
			count++
			fragment := strings.TrimRight(match[1], ".,;)")
			reply, opens := call(&engine.Engine{}, "open", "fragment=1", fragment)
			if !opens || strings.ContainsAny(fragment, "()[]%") {
				t.Errorf("%s has #%s: %.100s", file, fragment, reply)
			}
		}
	}
	if count < 10 {
		t.Errorf("only %d links were found", count)
	}
}
