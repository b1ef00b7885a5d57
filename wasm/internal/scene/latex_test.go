//go:build latex

package scene

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// Every character that has a spelling, bare and under every accent, must compile and find its glyph.
func TestEverySpellingCompiles(t *testing.T) {
	var known []rune
	for r := range rune(0x2800) {
		if _, unspelt := spell(string(r)); len(unspelt) == 0 {
			known = append(known, r)
		}
	}
	lines := (Font{Size: 10}).Wrap(string(known), 700)
	for _, a := range accents {
		mark := string(a.mark)
		lines = append(lines, strings.Join(strings.Split(`aij {}\%#~ßØαΩ≠′✓é₁`+"\u00a0\u200b", ""), mark)+mark)
	}
	s := &Scene{Width: 800, Height: float64(14*len(lines) + 28)}
	for i, line := range append(lines, hostile+" 猫\x00") {
		s.Label("", 5, float64(14*i+10), line, Font{Size: 10, Colour: Ink, Anchor: Start, Bold: i%2 == 1})
	}

	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "main.tex"), Beamer([]Slide{{"50% of α₁ & é", []*Scene{s}}}), 0o644); err != nil {
		t.Fatal(err)
	}
	pdflatex := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", `\tracinglostchars=2 \input main`)
	pdflatex.Dir = dir
	log, err := pdflatex.Output()
	if complaint := regexp.MustCompile(`(Missing character|Font Warning|Overfull).*`).FindAll(log, 5); err != nil || complaint != nil {
		t.Errorf("%v %q\n%s", err, complaint, log[max(0, len(log)-1000):])
	}
}
