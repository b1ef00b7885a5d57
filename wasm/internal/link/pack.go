package link

import (
	"hash/crc32"
	"math/bits"
	"strconv"
	"strings"

	"stackvc/solver"
	"stackvc/solver/notation"
)

// The packed forms, described in docs/links.md. Every vertex takes at least one bit, so
// unlike general compression it cannot inflate a short link into a huge instance.

const (
	alphabet     = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	groupBits    = 23 // fit in groupLetters letters of the alphabet
	groupLetters = 4
)

type bitWriter struct {
	text         []byte
	group, count int
}

func (w *bitWriter) write(value uint64, width int) {
	for shift := width - 1; shift >= 0; shift-- {
		w.group = w.group<<1 | int(value>>shift&1)
		if w.count++; w.count == groupBits {
			for range groupLetters {
				w.text, w.group = append(w.text, alphabet[w.group%len(alphabet)]), w.group/len(alphabet)
			}
			w.count = 0
		}
	}
}

type bitReader struct {
	text         string
	group, count int
	failed       bool
}

func (r *bitReader) read(width int) (value uint64) {
	for range width {
		if r.count == 0 {
			if len(r.text) < groupLetters {
				r.failed = true
				return 0
			}
			r.group, r.count = 0, groupBits
			for i := groupLetters - 1; i >= 0; i-- {
				r.group = r.group*len(alphabet) + strings.IndexByte(alphabet, r.text[i])
			}
			r.text = r.text[groupLetters:]
		}
		r.count--
		value = value<<1 | uint64(r.group>>r.count&1)
	}
	return value
}

func checksum(body string, vertices int) string {
	var w bitWriter
	w.write(uint64(crc32.ChecksumIEEE([]byte(body+strconv.Itoa(vertices)))), groupBits)
	return string(w.text)
}

// code writes an exponential Golomb code.
func (w *bitWriter) code(value uint64, order int) {
	width := bits.Len64(value + 1<<order)
	w.write(0, width-order-1)
	w.write(value+1<<order, width)
}

func (r *bitReader) code(order int) uint64 {
	width := order
	for width < 63 && r.read(1) == 0 {
		width++
	}
	if r.failed = r.failed || width == 63; r.failed {
		return 0
	}
	return (1<<width | r.read(width)) - 1<<order
}

// sealed pads the last group and adds the checksum.
func (w *bitWriter) sealed(vertices int) string {
	w.write(0, (groupBits-w.count)%groupBits)
	return string(w.text) + checksum(string(w.text), vertices)
}

// unseal returns a reader that has already failed if the text is damaged.
func unseal(text string, vertices int) *bitReader {
	text = strings.ReplaceAll(text, " ", "")
	body := text[:max(0, len(text)-groupLetters)]
	return &bitReader{text: body, failed: vertices == 0 || vertices > len(body)/groupLetters*groupBits || text[len(body):] != checksum(body, vertices)}
}

// whole reports whether all was there, and no more.
func (r *bitReader) whole() bool { return !r.failed && r.text == "" }

func (w *bitWriter) weights(weights []int64, scale int) {
	signed := uint64(0)
	for _, weight := range weights {
		if weight < 0 && weight != solver.Priceable {
			signed = 1
		}
	}
	codes := make([]uint64, len(weights))
	for v, weight := range weights {
		if weight != solver.Priceable {
			codes[v] = 1 + uint64(weight<<signed^weight>>63)
		}
	}
	order := bestOrder(codes)
	w.write(uint64(scale), 5)
	w.write(signed, 1)
	w.write(uint64(order), 6)
	for _, code := range codes {
		w.code(code, order)
	}
}

// bestOrder returns the order of the exponential Golomb code that is shortest for these values.
func bestOrder(codes []uint64) int {
	var all uint64
	for _, code := range codes {
		all |= code
	}
	best, bestSize := 0, -1
	for order := range bits.Len64(all) + 1 {
		size := 0
		for _, code := range codes {
			size += 2*bits.Len64(code+1<<order) - order - 1
		}
		if bestSize < 0 || size < bestSize {
			best, bestSize = order, size
		}
	}
	return best
}

func (r *bitReader) weights(vertices int) (weights []int64, scale int) {
	if r.failed {
		return nil, 0
	}
	scale, signed, order := int(r.read(5)), r.read(1), int(r.read(6))
	r.failed = r.failed || scale > notation.MaxScale
	weights = make([]int64, vertices)
	for v := 0; v < vertices && !r.failed; v++ {
		weights[v] = solver.Priceable
		if code := r.code(order); code > 0 {
			weights[v] = int64((code-1)>>signed) ^ -int64((code-1)&signed)
		}
	}
	return weights, scale
}

func pack(instance notation.Instance) string {
	var w bitWriter
	w.weights(instance.Path.Weights(), instance.Scale)
	return w.sealed(len(instance.Path.Weights()))
}

func unpack(text string, vertices int) (notation.Instance, error) {
	r := unseal(text, vertices)
	weights, scale := r.weights(vertices)
	if !r.whole() {
		return notation.Instance{}, errCutShort
	}
	path, err := solver.NewPath(weights)
	return notation.Instance{Path: path, Scale: scale}, err
}
