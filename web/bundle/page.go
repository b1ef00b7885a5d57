package main

import (
	"errors"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"
	"text/template"

	"stackvc/wasm/engine"
)

// Every string that goes into the templates is HTML: escaped here, or SVG that the engine drew.

type example struct{ Title, Text, Rule, Lesson, Thumbnail string }

type gallery struct {
	Title, Shape string
	Examples     []example
}

type licence struct{ Title, Text string }

// renderPage fills in static/index.html, all but the places for style and script.
func renderPage() (string, error) {
	opening, openingErr := engine.DrawOpening()
	galleries, examplesErr := readExamples()
	licences, licencesErr := readLicences()
	page, pageErr := template.ParseFiles("static/index.html", "static/dialogs.html")
	if err := errors.Join(openingErr, examplesErr, licencesErr, pageErr); err != nil {
		return "", err
	}
	if !opening.Checked {
		return "", errors.New("the opening figure failed its check, but the page would call it checked")
	}
	opening.Sentence = html.EscapeString(opening.Sentence)
	var out strings.Builder
	err := page.Execute(&out, map[string]any{"Opening": opening, "Figure": opening.SVG, "Galleries": galleries, "Licences": licences})
	return out.String(), err
}

func readExamples() ([]gallery, error) {
	table, err := os.ReadFile("static/examples.tsv")
	if err != nil {
		return nil, err
	}
	galleries := []gallery{{Title: "Paths", Shape: "path"}, {Title: "Trees", Shape: "tree"}}
	for row, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(html.EscapeString(strings.TrimSpace(line)), "\t")
		if len(cells) != 4 {
			return nil, fmt.Errorf("static/examples.tsv, line %d: %d cells, not 4", row+2, len(cells))
		}
		thumbnail, err := engine.DrawThumbnail(cells[1])
		if err != nil {
			return nil, fmt.Errorf("static/examples.tsv, line %d: %w", row+2, err)
		}
		g := &galleries[0]
		if strings.HasPrefix(cells[1], "tree:") {
			g = &galleries[1]
		}
		g.Examples = append(g.Examples, example{cells[0], cells[1], cells[2], cells[3], thumbnail})
	}
	return galleries, nil
}

// readLicences covers all code of others that ships in the page.
func readLicences() ([]licence, error) {
	var licences []licence
	for _, source := range []struct{ title, module, file string }{
		{"SVGo, by Anthony Starks (github.com/ajstarks/svgo), used unchanged", "github.com/ajstarks/svgo", "LICENSE-link.txt"},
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
		licences = append(licences, licence{source.title, html.EscapeString(strings.ReplaceAll(string(text), "\r", ""))})
	}
	return licences, nil
}
