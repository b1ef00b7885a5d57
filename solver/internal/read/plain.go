package read

import (
	"bytes"
	"errors"

	"stackvc/solver"
	"stackvc/solver/internal/scan"
	"stackvc/solver/internal/weigh"
)

var errNotPlain = errors.New("the input needs the general stages")

// readPlainPath is the fast path: numbers and p with the same separator throughout. It leaves to the
// stages whatever they would interpret, and any error that has a place.
func readPlainPath(input []byte) (Result, error) {
	text := bytes.Trim(bytes.TrimPrefix(input, []byte(scan.UTF8Mark)), " \r\n")
	if bytes.HasPrefix(text, []byte("0\n")) || bytes.HasPrefix(text, []byte("0\r")) {
		return Result{}, errNotPlain // it may be a header, which calls for a notice
	}
	if len(text) == 0 || !scan.IsDigit(text[0]) && text[0] != 'p' && text[0] != '-' {
		return Result{}, errNotPlain
	}
	separator := firstSeparator(text)
	weights := make([]int64, min(bytes.Count(text, []byte(separator[:1]))+1, MaxVertices))
	scale := 0
	for v, i := 0, 0; ; v++ {
		if v == len(weights) {
			return Result{}, tooManyVertices()
		}
		if i < len(text) && text[i] == 'p' {
			weights[v] = solver.Priceable
			i++
		} else {
			units, places, end := scanPlainNumber(text, i)
			if end < 0 {
				return Result{}, errNotPlain
			}
			weights[v], i = units, end
			if places != scale {
				if !rescaleAll(weights[:v], scale, places) || !rescaleAll(weights[v:v+1], places, scale) {
					return Result{}, errNotPlain
				}
				scale = max(scale, places)
			}
		}
		if i == len(text) {
			break
		}
		if text[i] != separator[0] || len(separator) == 2 && (i+1 == len(text) || text[i+1] != separator[1]) {
			return Result{}, errNotPlain
		}
		i += len(separator)
	}
	path, err := solver.NewPath(weights)
	if err != nil {
		return Result{}, errNotPlain
	}
	return Result{Shape: Path, Path: path, Scale: scale, Notices: weigh.Remarks(weights)}, nil
}

func firstSeparator(text []byte) string {
	head := text[:min(len(text), 64)]
	if i := bytes.IndexAny(head, " ,\t\r\n"); i >= 0 {
		for _, separator := range []string{", ", ",", "\r\n", "\n", "\t"} {
			if bytes.HasPrefix(head[i:], []byte(separator)) {
				return separator
			}
		}
	}
	return " "
}

// scanPlainNumber reads a number like -12.5 at text[i]. Its end is -1 if there is none, or if it
// may be part of a number with thousands separators, like 000 or 1.500.
func scanPlainNumber(text []byte, i int) (units int64, places, end int) {
	negative := i < len(text) && text[i] == '-'
	if negative {
		i++
	}
	start := i
	for ; i < len(text) && text[i]-'0' < 10; i++ {
		units = 10*units + int64(text[i]-'0')
	}
	digits := i - start
	if digits == 0 || text[start] == '0' && digits > 1 {
		return 0, 0, -1
	}
	if i < len(text) && text[i] == '.' {
		for i++; i < len(text) && text[i]-'0' < 10; i++ {
			units = 10*units + int64(text[i]-'0')
			places++
		}
		if places == 3 && text[i-1] == '0' && text[start] != '0' {
			return 0, 0, -1
		}
		digits += places
		for ; places > 0 && units%10 == 0; places-- {
			units /= 10
		}
	}
	if digits > weigh.MaxScale {
		return 0, 0, -1
	}
	if negative {
		units = -units
	}
	return units, places, i
}

// rescaleAll raises the scale of the weights in place, and does nothing if it is high enough.
func rescaleAll(weights []int64, from, to int) (fits bool) {
	if to <= from {
		return true
	}
	for v, weight := range weights {
		weights[v], fits = weigh.Rescale(weight, from, to)
		if !fits {
			return false
		}
	}
	return true
}
