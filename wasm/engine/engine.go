// Package engine answers the page's requests. It is plain Go, with no JS values, so it tests natively.
// It serves the page and the build only, and is no public API.
package engine

import (
	"errors"
	"fmt"
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/shape"
)

// An Engine holds the instance on show, so that a frame costs no more than its window.
type Engine struct {
	// Progress, if set, hears of each stage of long work and how much of the whole is done.
	Progress func(stage string, done float64)
	shown    *loaded
}

// A Request names an operation. Params holds its arguments and the keys of the page's state.
type Request struct {
	Op     string
	Params map[string]string
	Input  []byte
}

// ParseParams splits keys and values that are joined by NUL, the cheapest way across from JS.
func ParseParams(joined string) map[string]string {
	params, parts := map[string]string{}, strings.Split(joined, "\x00")
	for i := 0; i+1 < len(parts); i += 2 {
		params[parts[i]] = parts[i+1]
	}
	return params
}

// Handle returns the reply: JSON, or a file's bytes. If ok is false the reply is a JSON failure.
// A panic becomes a failure too, and the engine goes on working.
func (e *Engine) Handle(request Request) (reply []byte, ok bool) {
	defer func() {
		if cause := recover(); cause != nil {
			reply, ok = failure(fmt.Errorf("the engine failed on %q: %v", request.Op, cause)), false
		}
	}()
	op, known := operations[request.Op]
	if !known {
		return failure(fmt.Errorf("the engine knows no operation %q", request.Op)), false
	}
	result, err := op.run(e, request)
	if err != nil {
		return failure(err), false
	}
	if written, isWritten := result.([]byte); isWritten {
		return written, true
	}
	return jsonout.Append(nil, result), true
}

func (e *Engine) progress(stage string, done float64) {
	if e.Progress != nil {
		e.Progress(stage, done)
	}
}

// A Failure says why a request was refused.
type Failure struct {
	Message    string
	Empty      bool // there was no input, which is no fault
	MayBeTree  bool // the input would be read with "tree: " in front
	TooHard    bool // the input is valid, and the operation lp takes it
	Tabular    bool // the preview can show it
	Unsure     bool // it was refused only for that
	Start, End int  // the place in the input, as a text field counts
}

func failure(err error) []byte {
	refused, isRefusal := err.(refusal)
	if isRefusal {
		err = refused.error
	}
	reply := Failure{
		Message: sentenceOf(err), Empty: errors.Is(err, notation.ErrEmpty), TooHard: errors.Is(err, shape.ErrTooHard),
		MayBeTree: refused.mayBeTree, Tabular: refused.tabular, Unsure: refused.unsure,
	}
	// Only the reader's own errors point into the input; one inside a link points into its path.
	if place, found := err.(*notation.Error); found {
		reply.Start, reply.End = place.Start, place.End
	}
	return jsonout.Append(nil, reply)
}

func sentenceOf(err error) string {
	message := err.Error()
	if message[0] >= 'a' && message[0] <= 'z' && !startsWithVertex(message) {
		message = strings.ToUpper(message[:1]) + message[1:]
	}
	if !strings.HasSuffix(message, ".") && !strings.HasSuffix(message, "?") {
		message += "."
	}
	return message
}

func startsWithVertex(message string) bool {
	return len(message) > 1 && message[0] == 'v' && message[1] >= '0' && message[1] <= '9'
}
