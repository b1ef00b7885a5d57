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

// A Writer packs bits into letters and digits.
type Writer struct {
	text         []byte
	group, count int
}

// Bits writes the low bits of a value.
func (w *Writer) Bits(value uint64, width int) {
	for shift := width - 1; shift >= 0; shift-- {
		w.group = w.group<<1 | int(value>>shift&1)
		w.count++
		if w.count == groupBits {
			for range groupLetters {
				w.text, w.group = append(w.text, alphabet[w.group%len(alphabet)]), w.group/len(alphabet)
			}
			w.count = 0
		}
	}
}

// A Reader unpacks them.
type Reader struct {
	text         string
	group, count int
	Failed       bool
}

// Bits reads a value of this width.
func (r *Reader) Bits(width int) (value uint64) {
	for range width {
		if r.count == 0 {
			if len(r.text) < groupLetters {
				r.Failed = true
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
	var w Writer
	w.Bits(uint64(crc32.ChecksumIEEE([]byte(body+strconv.Itoa(vertices)))), groupBits)
	return string(w.text)
}

// Code writes an exponential Golomb code.
func (w *Writer) Code(value uint64, order int) {
	width := bits.Len64(value + 1<<order)
	w.Bits(0, width-order-1)
	w.Bits(value+1<<order, width)
}

// Code reads an exponential Golomb code.
func (r *Reader) Code(order int) uint64 {
	width := order
	for width < 63 && r.Bits(1) == 0 {
		width++
	}
	r.Failed = r.Failed || width == 63
	if r.Failed {
		return 0
	}
	return (1<<width | r.Bits(width)) - 1<<order
}

// Sealed pads the last group and adds the checksum.
func (w *Writer) Sealed(vertices int) string {
	w.Bits(0, (groupBits-w.count)%groupBits)
	return string(w.text) + checksum(string(w.text), vertices)
}

// Unseal returns a reader that has already failed if the text is damaged.
func Unseal(text string, vertices int) *Reader {
	text = strings.ReplaceAll(text, " ", "")
	body := text[:max(0, len(text)-groupLetters)]
	fits := vertices > 0 && vertices <= len(body)/groupLetters*groupBits
	return &Reader{text: body, Failed: !fits || text[len(body):] != checksum(body, vertices)}
}

// Whole reports whether all was there, and no more.
func (r *Reader) Whole() bool { return !r.Failed && r.text == "" }

// Weights writes those of all vertices, with their decimal places.
func (w *Writer) Weights(weights []int64, scale int) {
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
	w.Bits(uint64(scale), 5)
	w.Bits(signed, 1)
	w.Bits(uint64(order), 6)
	for _, code := range codes {
		w.Code(code, order)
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

// Weights reads what [Writer.Weights] wrote.
func (r *Reader) Weights(vertices int) (weights []int64, scale int) {
	if r.Failed {
		return nil, 0
	}
	scale, signed, order := int(r.Bits(5)), r.Bits(1), int(r.Bits(6))
	r.Failed = r.Failed || scale > notation.MaxScale
	weights = make([]int64, vertices)
	for v := 0; v < vertices && !r.Failed; v++ {
		weights[v] = solver.Priceable
		if code := r.Code(order); code > 0 {
			weights[v] = int64((code-1)>>signed) ^ -int64((code-1)&signed)
		}
	}
	return weights, scale
}

// Flag writes one bit, and returns it.
func (w *Writer) Flag(set bool) bool {
	if set {
		w.Bits(1, 1)
	} else {
		w.Bits(0, 1)
	}
	return set
}

// Flag reads one bit.
func (r *Reader) Flag() bool { return r.Bits(1) == 1 }

// Names writes the vertices' names, or that they have none.
func (w *Writer) Names(names []string) {
	w.Flag(names != nil)
	for _, name := range names {
		w.Code(uint64(len(name)), 2)
		for _, c := range []byte(name) {
			w.Bits(uint64(c), 8)
		}
	}
}

// Names reads what [Writer.Names] wrote.
func (r *Reader) Names(vertices int) []string {
	if !r.Flag() {
		return nil
	}
	names := make([]string, vertices)
	for v := range names {
		var name []byte
		for length := r.Code(2); length > 0 && !r.Failed; length-- {
			name = append(name, byte(r.Bits(8)))
		}
		names[v] = strings.ToValidUTF8(string(name), "\ufffd")
	}
	return names
}
