package notation

import (
	"math/big"
	"strings"
	"testing"

	"stackvc/solver"
)

func TestFormatNumber(t *testing.T) {
	for _, c := range []struct {
		units int64
		scale int
		want  string
	}{
		{13, 0, "13"}, {1300, 2, "13"}, {100, 0, "100"}, {3, 1, "0.3"}, {-2, 0, "-2"}, {0, 5, "0"}, {-1250, 3, "-1.25"},
		{1, 18, "0.000000000000000001"}, {4e18, 0, "4000000000000000000"}, {solver.Inf, 3, "inf"},
	} {
		if got := FormatNumber(c.units, c.scale); got != c.want {
			t.Errorf("FormatNumber(%d, %d) = %q, want %q", c.units, c.scale, got, c.want)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for _, c := range []struct {
		text  string
		units int64
		scale int
	}{
		{" 13\u00a0", 13, 0}, {"2.50", 25, 1}, {"−2", -2, 0}, {"1e3", 1000, 0}, {"2.5E-1", 25, 2}, {"1,5", 15, 1},
		{"0,125", 125, 3},
		{"1.500", 15, 1}, {"1 000", 1000, 0}, {"1.234,5", 12345, 1}, {"-0.0", 0, 0}, {"1e18", 1e18, 0},
		{"1e-18", 1, 18},
		{"inf", solver.Inf, 0}, {"Infinity", solver.Inf, 0}, {"∞", solver.Inf, 0},
	} {
		if units, scale, err := ParseNumber(c.text); units != c.units || scale != c.scale || err != nil {
			t.Errorf("ParseNumber(%q) = %d, %d, %v; want %d, %d", c.text, units, scale, err, c.units, c.scale)
		}
	}
	for text, want := range map[string]string{
		"": "Type a number", "p": "“p” is not", "1 2": "“1 2” is not", "-inf": "is not", "1e": "is not", ".": "is not",
		"1,000": "write 1000 or 1.000", "1e-19": "limit is 18", "1e400": "10^18", "1000000000000000001": "10^18",
		"1.0000000000000000001": "10^18",
	} {
		if _, _, err := ParseNumber(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("ParseNumber(%q) gives %v, want %q", text, err, want)
		}
	}
}

func FuzzParseNumber(f *testing.F) {
	for _, seed := range []string{"1", "-2.50", "1e17", "12345678901234567890e-5", "0.000000000000000001", "1,5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		units, scale, err := ParseNumber(text)
		if err != nil || units == 0 || strings.Trim(text, "0123456789+-.e") != "" {
			return
		}
		got, _ := new(big.Rat).SetString(FormatNumber(units, scale))
		if want, ok := new(big.Rat).SetString(text); ok && got.Cmp(want) != 0 {
			t.Errorf("ParseNumber(%q) = %v, want %v", text, got, want)
		}
	})
}

func TestRescale(t *testing.T) {
	for _, c := range []struct {
		units    int64
		from, to int
		want     int64
		fits     bool
	}{
		{-15, 1, 3, -1500, true}, {1, 0, 18, 1e18, true}, {2, 0, 18, 0, false}, {-1e18, 0, 1, 0, false},
		{0, 0, 18, 0, true},
		{solver.Inf, 0, 2, solver.Inf, true}, {solver.Priceable, 0, 2, solver.Priceable, true},
	} {
		if got, fits := Rescale(c.units, c.from, c.to); got != c.want || fits != c.fits {
			t.Errorf("Rescale(%d, %d, %d) = %d, %v; want %d, %v", c.units, c.from, c.to, got, fits, c.want, c.fits)
		}
	}
}
