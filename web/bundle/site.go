package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// A site is the files of dist, by their paths in it.
type site map[string][]byte

// addHashed names a file by its content, so that a cached engine never meets a newer script.
func (s site) addHashed(stem, extension string, content []byte) string {
	sum := sha256.Sum256(content)
	name := fmt.Sprintf("%s-%x.%s", stem, sum[:5], extension)
	s[name] = content
	return name
}

func (s site) writeTo(dir string) error {
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, content := range s {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
}

func buildSite() (site, error) {
	parts, err := compile()
	if err != nil {
		return nil, err
	}
	page, err := renderPage()
	if err != nil {
		return nil, err
	}
	fill := func(advice, head, body string) []byte {
		return []byte(strings.NewReplacer("<!--build:head-->", head, "<body>", "<body>\n"+unstartedNote(advice), "<!--build:body-->", body).Replace(page))
	}

	single := fill(adviceForSingleFile,
		fmt.Sprintf(`<meta http-equiv="Content-Security-Policy" content="%s">`+"\n<style>%s</style>",
			policy("'"+digest(parts.script)+"'", "'"+digest(parts.style)+"'", "'none'"), parts.style),
		fmt.Sprintf(`<script type="application/octet-stream" id="engine">%s</script>`+"\n"+
			`<script data-digest="%s">%s</script>`,
			base64.StdEncoding.EncodeToString(parts.engine), digest(parts.engine), parts.script))
	quoted, err := json.Marshal(string(single))
	if err != nil {
		return nil, err
	}

	files := site{"stackvc.html": single, "stackvc-reveal.js": parts.plugin}
	files["index.html"] = fill(adviceForFolder,
		fmt.Sprintf(`<link rel="stylesheet" href="%s">`, files.addHashed("page", "css", parts.style)),
		fmt.Sprintf(`<script src="%s" data-engine="%s" data-digest="%s" data-offline="%s"></script>`,
			files.addHashed("page", "js", parts.script), files.addHashed("engine", "wasm", parts.engine), digest(parts.engine),
			files.addHashed("offline", "js", append([]byte("window.stackvcOffline="), quoted...))))
	return files, nil
}

// policy is the strictest Content-Security-Policy under which the page works.
func policy(scripts, styles, connections string) string {
	return "default-src 'none'; script-src " + scripts + " 'wasm-unsafe-eval'; style-src " + styles +
		"; img-src data:; connect-src " + connections + "; worker-src blob:; base-uri 'none'; form-action 'none'"
}

func addLecture(files site) error {
	const reveal = "e2e/node_modules/reveal.js/"
	for name, source := range map[string]string{
		"index.html":     "static/lecture/index.html",
		"lecture.css":    "static/lecture/lecture.css",
		"reveal.js":      reveal + "dist/reveal.js",
		"notes.js":       reveal + "dist/plugin/notes.js",
		"reveal.css":     reveal + "dist/reveal.css",
		"reveal-LICENSE": reveal + "LICENSE",
	} {
		content, err := os.ReadFile(source)
		if err != nil {
			return err
		}
		files["lecture/"+name] = content
	}
	return nil
}
