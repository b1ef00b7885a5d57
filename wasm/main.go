//go:build js && wasm

// Command wasm runs the engine inside a Web Worker. It is the only code that touches JS values.
package main

import (
	"errors"
	"runtime"
	"time"

	"github.com/hack-pad/safejs"

	"stackvc/wasm/engine"
)

// The collector runs when the heap has doubled, which with a small instance is every few calls. This
// block is never touched, and makes it wait for about as much garbage again.
const collectorSlack = 16 << 20

func main() {
	if err := serve(); err != nil {
		panic(err)
	}
	// Taking the block sets off a collection, which would hold up the first frame.
	time.Sleep(time.Second)
	defer runtime.KeepAlive(make([]byte, collectorSlack))
	select {}
}

// serve hands the worker one function, (op, params, input) → [ok, reply].
func serve() error {
	host, err := safejs.Global().Get("stackvcHost")
	if err != nil {
		return err
	}
	e := &engine.Engine{Progress: func(stage string, done float64) {
		_, _ = host.Call("progress", stage, done) // the work goes on even if nobody hears of it
	}}
	// safejs does not recover, and returning an error would kill the runtime: Handle recovers, and a
	// failed crossing goes back as a plain string.
	handle, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		reply, err := answer(e, args)
		if err != nil {
			return err.Error()
		}
		return reply
	})
	if err != nil {
		return err
	}
	_, err = host.Call("ready", handle)
	return err
}

func answer(e *engine.Engine, args []safejs.Value) (any, error) {
	if len(args) != 3 {
		return nil, errors.New("the engine takes an operation, parameters and input")
	}
	op, opErr := args[0].String()
	params, paramsErr := args[1].String()
	size, sizeErr := args[2].Length()
	byteArray, arrayErr := safejs.Global().Get("Uint8Array")
	if err := errors.Join(opErr, paramsErr, sizeErr, arrayErr); err != nil {
		return nil, err
	}
	input := make([]byte, size)
	if _, err := safejs.CopyBytesToGo(input, args[2]); err != nil {
		return nil, err
	}
	reply, ok := e.Handle(engine.Request{Op: op, Params: engine.ParseParams(params), Input: input})
	bytes, err := byteArray.New(len(reply))
	if err != nil {
		return nil, err
	}
	_, err = safejs.CopyBytesToJS(bytes, reply)
	return []any{ok, safejs.Unsafe(bytes)}, err
}
