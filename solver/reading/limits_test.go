package reading_test

import (
	"fmt"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"stackvc/solver/graph/graphtext"
	"stackvc/solver/reading"
	"stackvc/solver/tree/treetext"
)

func numbered(format string, count int) string {
	var text strings.Builder
	for v := range count {
		fmt.Fprintf(&text, format, v, v+1)
	}
	return text.String()
}

func TestLimitsAreMetWhileReading(t *testing.T) {
	const megabyte = 1 << 20
	for _, c := range []struct {
		input, limit string
		megabytes    uint64 // allocated in all, beside a copy of the text
	}{
		{"graph { {" + numbered("a%[1]d ", 3000) + "} -- {" + numbered("b%[1]d ", 3000) + "} }", "20,000 edges", 4},
		{"graph " + strings.Repeat("{", 4*megabyte), "limit of 200,000", 120},
		{strings.Repeat("[", 4*megabyte), "2,500,000 levels", 300},
		{`{"weights":[` + strings.Repeat("1,", 6*megabyte) + `1],"edges":[]}`, "5,000,000 vertices", 300},
		{"graph: " + numbered("a%[1]d=1 ", 100_000), "2,000 vertices", 4},
		{"graph: " + strings.Repeat("a-b ", megabyte), "20,000 edges", 8},
		{"cycle: " + strings.Repeat("1 ", 2002), "2,000 vertices", 4},
		{"p edge 3 2\n" + strings.Repeat("e 1 2\n", megabyte), "20,000 edges", 32},
		{"p edge 4000000 1\ne 1 2", "2,000 vertices", 1},
		{numbered("%d %d\n", 3000) + "3 0", "2,000 vertices", 8},
	} {
		input := []byte(c.input)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := reading.Read(input, reading.Choices{})
		runtime.ReadMemStats(&after)
		used := (after.TotalAlloc - before.TotalAlloc - uint64(len(input))) / megabyte
		if err == nil || !strings.Contains(err.Error(), c.limit) || used > c.megabytes {
			t.Errorf("%.30q… gives %v after %d MB; want %q within %d MB", c.input, err, used, c.limit, c.megabytes)
		}
	}
}

func TestTheLargestGraphIsRead(t *testing.T) {
	text := []byte("graph:" + numbered(" v%[2]d=1", 2000))
	for e := range 20_000 {
		text = append(text, " v"+strconv.Itoa(1+e%1000)+"-v"+strconv.Itoa(1001+e/1000)...)
	}
	got, err := graphtext.Read(text)
	if err != nil || len(got.Graph.Weights()) != 2000 || len(got.Graph.Edges()) != 20_000 {
		t.Errorf("got %d vertices and %d edges, %v", len(got.Graph.Weights()), len(got.Graph.Edges()), err)
	}
}

func TestAMillionDeepTreeIsWithinTheLimits(t *testing.T) {
	const depth = 1_000_000
	got, err := treetext.Read([]byte(strings.Repeat(`{"w":1,"children":[`, depth) + strings.Repeat("]}", depth)))
	if err != nil || len(got.Tree.Weights()) != depth {
		t.Errorf("got %d vertices, %v", len(got.Tree.Weights()), err)
	}
}
