// Package engine answers the page's requests. It is plain Go, with no JS values, so it tests natively.
// It serves the page and the build only, and is no public API.
package engine

import (
	"fmt"
	"strconv"
	"strings"

	"stackvc/solver/notation"
	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/link"
)

// An Engine holds the instance on show, so that a frame costs no more than its window.
type Engine struct {
	// Progress, if set, hears of each stage of long work and how much of the whole is done.
	Progress func(stage string, done float64)
	loaded   *loaded
}

// A Request names an operation. Params holds its arguments and the keys of the page's state.
type Request struct {
	Op     string
	Params map[string]string
	Input  []byte
}

func (r Request) number(key string, fallback int) int {
	if number, err := strconv.Atoi(r.Params[key]); err == nil {
		return number
	}
	return fallback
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
	result, err := e.dispatch(request)
	if err != nil {
		return failure(err), false
	}
	if written, isWritten := result.([]byte); isWritten {
		return written, true
	}
	return jsonout.Append(nil, result), true
}

func (e *Engine) dispatch(request Request) (any, error) {
	switch request.Op {
	case "solve":
		return solve(request)
	case "respond":
		return respond(request)
	case "bounds":
		return bounds(request)
	case "qr":
		return qrCode(request)
	case "open":
		return e.open(request)
	}
	handle, known := map[string]func(view) (any, error){
		"frame": view.frame, "locate": view.locate, "switch": view.switchRule, "answer": view.answer, "price": view.price,
		"edit": view.edit, "link": view.link, "export": view.export,
	}[request.Op]
	if !known {
		return nil, fmt.Errorf("the engine knows no operation %q", request.Op)
	}
	state, err := link.ReadState(request.Params)
	if err != nil {
		return nil, err
	}
	return handle(view{e.loaded, request, state})
}

func (e *Engine) progress(stage string, done float64) {
	if e.Progress != nil {
		e.Progress(stage, done)
	}
}

func failure(err error) []byte {
	message := err.Error()
	if message[0] >= 'a' && message[0] <= 'z' && !startsWithVertex(message) {
		message = strings.ToUpper(message[:1]) + message[1:]
	}
	if !strings.HasSuffix(message, ".") && !strings.HasSuffix(message, "?") {
		message += "."
	}
	// Only the reader's own errors point into the input; one inside a link points into its path.
	reply := jsonout.Object{"message": message, "empty": err == notation.ErrEmpty, "start": 0, "end": 0}
	if place, found := err.(*notation.Error); found {
		reply["start"], reply["end"] = place.Start, place.End
	}
	return jsonout.Append(nil, reply)
}

func startsWithVertex(message string) bool {
	return len(message) > 1 && message[0] == 'v' && message[1] >= '0' && message[1] <= '9'
}
