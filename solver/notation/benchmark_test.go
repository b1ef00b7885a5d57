package notation

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func millionValues() []string {
	random := rand.New(rand.NewPCG(1, 2))
	values := make([]string, 1_000_000)
	for v := range values {
		if values[v] = strconv.Itoa(1 + random.IntN(20)); v > 0 && values[v-1] != "p" && random.IntN(3) == 0 {
			values[v] = "p"
		}
	}
	return values
}

func BenchmarkRead(b *testing.B) {
	values := millionValues()
	var table strings.Builder
	table.WriteString("vertex,weight\r\n")
	for v, value := range values {
		table.WriteString("v" + strconv.Itoa(v+1) + "," + value + "\r\n")
	}
	for _, c := range []struct{ name, text string }{
		{"spaces", strings.Join(values, " ")},
		{"commas", strings.Join(values, ",")},
		{"lines", strings.Join(values, "\r\n")},
		{"python", "[" + strings.ReplaceAll(strings.Join(values, ", "), "p", "None") + "]"},
		{"csv", table.String()},
	} {
		b.Run(c.name, func(b *testing.B) {
			input := []byte(c.text)
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Read(input); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkString(b *testing.B) {
	instance, err := Read([]byte(strings.Join(millionValues(), " ")))
	if err != nil {
		b.Fatal(err)
	}
	b.ReportAllocs()
	for b.Loop() {
		_ = instance.String()
	}
}
