package main

import (
	"errors"
	"html"
	"os"
	"path/filepath"
	"strings"
	"text/template"

	"stackvc/wasm/engine"
)

// Every string that goes into the templates is HTML: escaped here or there, or SVG that the engine drew.

type licence struct{ Title, Text string }

// renderPage fills in static/index.html, all but the places for style and script.
func renderPage() (string, error) {
	opening, openingErr := engine.DrawOpening()
	licences, licencesErr := readLicences()
	page, pageErr := template.ParseFiles("static/index.html", "static/dialogs.html", "static/preview.html")
	if err := errors.Join(openingErr, licencesErr, pageErr); err != nil {
		return "", err
	}
	if !opening.Checked {
		return "", errors.New("the opening figure failed its check, but the page would call it checked")
	}
	opening.Sentence = html.EscapeString(opening.Sentence)
	var out strings.Builder
	err := page.Execute(&out, map[string]any{
		"Opening": opening, "Figure": opening.SVG, "Shapes": engine.Shapes(), "Licences": licences,
	})
	return out.String(), err
}

// readLicences covers all code of others that ships in the page.
func readLicences() ([]licence, error) {
	var licences []licence
	for _, source := range []struct{ title, module, file string }{
		{
			"SVGo, by Anthony Starks (github.com/ajstarks/svgo), used unchanged",
			"github.com/ajstarks/svgo", "LICENSE-link.txt",
		},
		// Distributions move the toolchain's own copy of this text, so the module's serves for both.
		{"The Go runtime, standard library and wasm_exec.js, and rsc.io/qr", "rsc.io/qr", "LICENSE"},
		{"SafeJS (github.com/hack-pad/safejs)", "github.com/hack-pad/safejs", "LICENSE"},
	} {
		if _, err := goTool(nil, "mod", "download", source.module); err != nil {
			return nil, err
		}
		dir, err := goTool(nil, "list", "-m", "-f", "{{.Dir}}", source.module)
		if err != nil {
			return nil, err
		}
		text, err := os.ReadFile(filepath.Join(dir, source.file))
		if err != nil {
			return nil, err
		}
		escaped := html.EscapeString(strings.ReplaceAll(string(text), "\r", ""))
		licences = append(licences, licence{source.title, escaped})
	}
	return licences, nil
}
