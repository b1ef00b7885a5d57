package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"stackvc/wasm/engine"
)

type compiled struct {
	engine, script, style, plugin []byte
}

func compile() (compiled, error) {
	var parts compiled
	var engineErr, scriptErr, styleErr, pluginErr error
	parts.engine, engineErr = compileEngine()
	parts.script, scriptErr = compileScript()
	parts.style, styleErr = bundle("static/css/main.css", api.BuildOptions{Banner: map[string]string{"css": engine.PaletteCSS()}})
	parts.plugin, pluginErr = bundle("web/src/reveal-plugin.ts", api.BuildOptions{})
	return parts, errors.Join(engineErr, scriptErr, styleErr, pluginErr)
}

func goTool(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return strings.TrimSpace(string(out)), nil
}

// Inlining adds to the download, so only these packages get it: they loop over every vertex of a large input.
var inlined = []string{
	"solver", "solver/tree", "solver/graph/...", "solver/check", "solver/random",
	"solver/internal/scan", "solver/internal/weigh", "wasm/internal/shape",
}

// compileEngine returns the engine compressed, since many hosts compress nothing.
func compileEngine() ([]byte, error) {
	dir, err := os.MkdirTemp("", "stackvc")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	binary := filepath.Join(dir, "engine.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-gcflags=all=-l"}
	for _, pattern := range inlined {
		args = append(args, "-gcflags=stackvc/"+pattern+"=")
	}
	if _, err := goTool([]string{"GOOS=js", "GOARCH=wasm"}, append(args, "-o", binary, "./wasm")...); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(binary)
	if err != nil {
		return nil, err
	}
	return gzipped(module)
}

func gzipped(content []byte) ([]byte, error) {
	var packed bytes.Buffer
	packer, err := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	_, err = packer.Write(content)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}

// compileScript bundles the page's script with the worker's inside it, as a string.
func compileScript() ([]byte, error) {
	// The glue must come from the toolchain that compiled the engine.
	root, err := goTool(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	worker, err := bundle("web/src/engine/worker.ts", api.BuildOptions{Inject: []string{filepath.Join(root, "lib", "wasm", "wasm_exec.js")}})
	if err != nil {
		return nil, err
	}
	quoted, err := json.Marshal(string(worker))
	if err != nil {
		return nil, err
	}
	script, err := bundle("web/src/main.ts", api.BuildOptions{
		Define: map[string]string{"WORKER_SOURCE": string(quoted)},
		Footer: map[string]string{"js": removeUnstarted},
	})
	// esbuild already escapes "</script"; a comment opener would also confuse the parser of an inline script.
	return []byte(strings.ReplaceAll(string(script), "<!--", `\x3C!--`)), err
}

func bundle(entry string, options api.BuildOptions) ([]byte, error) {
	options.EntryPoints, options.Bundle, options.Format = []string{entry}, true, api.FormatIIFE
	options.MinifyWhitespace, options.MinifyIdentifiers, options.MinifySyntax = true, true, true
	options.Engines = []api.Engine{{Name: api.EngineChrome, Version: "111"}, {Name: api.EngineFirefox, Version: "121"}, {Name: api.EngineSafari, Version: "16.4"}}
	options.LogLevel = api.LogLevelWarning
	result := api.Build(options)
	if len(result.Errors)+len(result.Warnings) > 0 {
		return nil, fmt.Errorf("esbuild could not bundle %s cleanly", entry)
	}
	return result.OutputFiles[0].Contents, nil
}
