package scene

import (
	"strings"
	"unicode"
)

// Each entry is a character, then its spelling. These need no package, and no input encoding.
const (
	texMaths = `α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa ` +
		`λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega ` +
		`Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ` +
		`∞\infty −- ·\cdot ×\times ÷\div ±\pm ≤\leq ≥\geq ≠\neq ≈\approx ∈\in ∑\Sigma ∅\emptyset ¬\neg ′{}^\prime ` +
		`←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇒\Rightarrow`
	texText = `#\# $\$ %\% &\& _\_ {\textbraceleft }\textbraceright \\textbackslash ~\textasciitilde ^\textasciicircum ` +
		`<\textless >\textgreater |\textbar "\textquotedbl '\textquotesingle ` + "`\\textasciigrave " +
		`‘\textquoteleft ’\textquoteright “\textquotedblleft ”\textquotedblright „\quotedblbase «\guillemotleft »\guillemotright ` +
		`–\textendash —\textemdash …\textellipsis •\textbullet ¡\textexclamdown ¿\textquestiondown §\S £\pounds €\texteuro °\textdegree ` +
		`¹\textsuperscript1 ²\textsuperscript2 ³\textsuperscript3 ✓\usefont{U}{pzd}{m}{n}\char51 ✗\usefont{U}{pzd}{m}{n}\char55 ` +
		`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ ŋ\ng Ŋ\NG ı\i ` +
		`ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ` + "\u00a0~ \u2009\\, \u202f\\, \u200b \u2060"
)

func lookUp(table string, r rune) (spelling string, found bool) {
	for entry := range strings.SplitSeq(table, " ") {
		if spelling, found = strings.CutPrefix(entry, string(r)); found {
			return spelling, true
		}
	}
	return "", false
}

// TeX spells text in ASCII for LaTeX's T1 encoding. A character without a spelling becomes a question mark.
func TeX(text string) string {
	spelt, _ := spell(text)
	return spelt
}

func spell(text string) (spelt string, unspelt []rune) {
	var out strings.Builder
	for _, run := range runs(legible(text)) {
		if run.lowered {
			out.WriteString(`\textsubscript{`)
		}
		for rest := []rune(run.text); len(rest) > 0; {
			first := rest[0]
			base, marks := decompose(first)
			for rest = rest[1:]; len(rest) > 0 && isCombining(rest[0]); rest = rest[1:] {
				for _, a := range accents {
					if a.mark == rest[0] {
						marks = append(marks, a)
					}
				}
			}
			letter, known := spellLetter(base, marks)
			if !known {
				letter, unspelt = "?", append(unspelt, first)
			}
			out.WriteString(letter)
			if (first == '-' || first == ',') && len(rest) > 0 && rest[0] == first {
				out.WriteString("{}") // or the two would join as a dash or a quotation mark
			}
		}
		if run.lowered {
			out.WriteByte('}')
		}
	}
	return out.String(), unspelt
}

// spellLetter leaves out an accent that TeX has no command for, or cannot put on that sign.
func spellLetter(base rune, marks []accent) (letter string, known bool) {
	marks = marks[:min(len(marks), 2)] // TeX's work doubles with each level
	if symbol, found := lookUp(texMaths, base); found {
		for _, a := range marks {
			if a.maths != "" {
				symbol = a.maths + "{" + symbol + "}"
			}
		}
		return `\ensuremath{` + symbol + `}`, true
	}
	letter = string(base)
	if command, found := lookUp(texText, base); found {
		letter = "{" + command + "}"
	} else if base > '~' {
		return "", false
	}
	for _, a := range marks {
		if a.text == "" || !unicode.IsLetter(base) {
			continue
		}
		if (letter == "i" || letter == "j") && a.isAbove() {
			letter = `\` + letter // without its dot
		}
		letter = a.text + "{" + letter + "}"
	}
	return letter, true
}
