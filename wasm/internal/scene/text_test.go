package scene

import (
	"slices"
	"strings"
	"testing"
)

func TestTeX(t *testing.T) {
	for text, want := range map[string]string{
		"α₁₂ − 3":          `\ensuremath{\alpha}\textsubscript{12} \ensuremath{-} 3`,
		`\input{x} 5%`:     `{\textbackslash}input{\textbraceleft}x{\textbraceright} 5{\%}`,
		"$_#& 猫":           `{\$}{\_}{\#}{\&} ?`,
		"Köln Łódź Nîmes":  `K\"{o}ln {\L}\'{o}d\'{z} N\^{\i}mes`,
		"Ko\u0308ln Huế":   `K\"{o}ln Hu\'{\^{e}}`,
		"Αθή":              `{A}\ensuremath{\theta}\ensuremath{\acute{\eta}}`,
		"1\u00a0≤\u00a02":  `1{~}\ensuremath{\leq}{~}2`,
		"a--b,,c\n\nd\x00": `a-{}-b,{},c  d?`,
	} {
		if got := TeX(text); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestOurSignsHaveASpellingAndAWidth(t *testing.T) {
	for _, sign := range "\u00a0≤≥≠×Σ′…←→↑↓✓✗ωδ±·’“”–−∞αβπ" {
		if _, unspelt := spell(string(sign)); len(unspelt) > 0 {
			t.Errorf("TeX cannot spell %q", sign)
		}
		if advance(sign, false) == 1000 != strings.ContainsRune("…←→", sign) {
			t.Errorf("%q is %v wide", sign, advance(sign, false))
		}
	}
	if font := (Font{Size: 10}); font.Width("Köln\u00a0e\u0301") != font.Width("Koln e") {
		t.Error("accents or a no-break space change the width")
	}
}

func TestTikZNamesWhatItCannotSpell(t *testing.T) {
	s := &Scene{Width: 100, Height: 50}
	s.Label("name", 1, 1, "a猫", Font{Size: 10, Colour: Ink})
	if picture := s.TikZ(100, 100); !strings.Contains(picture, "{a?}; % ? stands for [U+732B]\n") {
		t.Error(picture)
	}
}

func TestWrapBreaksAFormulaOnlyIfNoLineHoldsIt(t *testing.T) {
	const formula = "11\u00a0+\u00a022"
	font := Font{Size: 10}
	for fitting, want := range map[string][]string{
		"so 11 + 2": {"so", formula},
		"11 + 2":    {"so", "11\u00a0+", "22"},
		"+":         {"s", "o", "1", "1", "+", "2", "2"},
	} {
		if got := font.Wrap("so "+formula, font.Width(fitting)); !slices.Equal(got, want) {
			t.Errorf("as wide as %q: got %q, want %q", fitting, got, want)
		}
	}
}
