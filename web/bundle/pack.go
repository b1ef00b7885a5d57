package main

import (
	"bytes"
	"encoding/binary"
	"errors"

	"github.com/kjk/lzma"
)

// pack compresses the engine for web/src/engine/lzma.ts. Higher levels take longer and gain little.
func pack(module []byte) ([]byte, error) {
	const level = 3
	var packed bytes.Buffer
	packer := lzma.NewWriterSizeLevel(&packed, int64(len(module)), level)
	_, err := packer.Write(module)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}

const (
	wasmHeaderSize = 8
	dataSection    = 11
	// An active segment of memory 0 starts with these bytes and its address, and the address ends with opEnd.
	segmentStart = "\x00\x41"
	opEnd        = 0x0b
)

var errUnknownModule = errors.New("the engine's binary is not laid out as the Go linker used to; see mergeData")

// mergeData rewrites a module's data as one segment. The linker starts a new one after every eight
// zeros, which shortens the file, but the tens of thousands of addresses compress worse than the zeros.
func mergeData(module []byte) ([]byte, error) {
	in := wasmReader{rest: module}
	out := bytes.Clone(in.take(wasmHeaderSize))
	for len(in.rest) > 0 && !in.broken {
		id := in.number()
		section := in.take(in.number())
		if id == dataSection {
			memory, err := initialMemory(section)
			if err != nil {
				return nil, err
			}
			section = appendSized(append([]byte("\x01"+segmentStart), 0, opEnd), memory)
		}
		out = appendSized(append(out, byte(id)), section)
	}
	if in.broken {
		return nil, errUnknownModule
	}
	return out, nil
}

func initialMemory(section []byte) ([]byte, error) {
	var memory []byte
	in := wasmReader{rest: section}
	for range in.number() {
		start, address, end := in.take(len(segmentStart)), in.number(), in.number()
		data := in.take(in.number())
		if in.broken || string(start) != segmentStart || end != opEnd {
			return nil, errUnknownModule
		}
		memory = append(memory, make([]byte, max(0, address+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return memory, nil
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}

type wasmReader struct {
	rest   []byte
	broken bool
}

func (r *wasmReader) take(size int) (taken []byte) {
	if r.broken = r.broken || size > len(r.rest); !r.broken {
		taken, r.rest = r.rest[:size], r.rest[size:]
	}
	return taken
}

// number reads an unsigned LEB128. An address is a signed one, which reads the same as it is never negative.
func (r *wasmReader) number() int {
	value, size := binary.Uvarint(r.rest)
	if r.broken = r.broken || size <= 0; r.broken {
		return 0
	}
	r.take(size)
	return int(value)
}
