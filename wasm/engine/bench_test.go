package engine_test

import (
	"strconv"
	"testing"

	"stackvc/solver/random"
	"stackvc/wasm/engine"
	"stackvc/wasm/internal/path/storytest"
	"stackvc/wasm/internal/tree/treetest"
)

// These are for profiling. The figures in the docs come from the browser.

func BenchmarkFrame(b *testing.B) {
	e := &engine.Engine{}
	e.Handle(engine.Request{Op: "open", Input: []byte(storytest.Text(random.Typical(100, 1), 0))})
	for step := 0; b.Loop(); step++ {
		e.Handle(engine.Request{Op: "frame", Params: map[string]string{"step": strconv.Itoa(step * 37 % 390)}})
	}
}

func BenchmarkSolve(b *testing.B) {
	request := engine.Request{Op: "solve", Input: []byte(storytest.Text(random.Typical(3000, 1), 0))}
	for b.Loop() {
		(&engine.Engine{}).Handle(request)
	}
}

func BenchmarkSolveTree(b *testing.B) {
	request := engine.Request{Op: "solve", Input: []byte(treetest.Text(random.Typical(3000, 1), 0))}
	for b.Loop() {
		(&engine.Engine{}).Handle(request)
	}
}

// BenchmarkDragOnAGraph is one move of a slider: the gesture, then its frame.
func BenchmarkDragOnAGraph(b *testing.B) {
	for _, vertices := range []string{"60", "2000"} {
		b.Run(vertices, func(b *testing.B) {
			e := &engine.Engine{}
			e.Handle(engine.Request{Op: "open", Input: []byte("#shape=graph&length=" + vertices)})
			for move := 0; b.Loop(); move++ {
				params := map[string]string{"view": "play", "gesture": "slide", "x": strconv.Itoa(move % 20)}
				prices, _ := e.Handle(engine.Request{Op: "price", Params: params})
				params["prices"] = string(prices)
				e.Handle(engine.Request{Op: "frame", Params: params})
			}
		})
	}
}
