package engine

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"stackvc/wasm/internal/jsonout"
	"stackvc/wasm/internal/link"
)

var update = flag.Bool("update", false, "rewrite the page's protocol.ts")

// A declarations maps the name of each interface to its body.
type declarations map[string]string

func (d declarations) typeOf(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Bool, reflect.String:
		return strings.Replace(t.Kind().String(), "bool", "boolean", 1)
	case reflect.Int, reflect.Float64:
		return "number"
	case reflect.Interface:
		return "unknown"
	case reflect.Pointer:
		return d.typeOf(t.Elem()) + " | null"
	case reflect.Array:
		return "[" + strings.Join(slices.Repeat([]string{d.typeOf(t.Elem())}, t.Len()), ", ") + "]"
	case reflect.Slice:
		if t.Elem().Kind() == reflect.Uint8 {
			return "Uint8Array"
		}
		return d.typeOf(t.Elem()) + "[]"
	}
	if t.NumField() == 0 {
		return "object"
	}
	name, isView := strings.ToUpper(t.Name()[:1])+t.Name()[1:], t == reflect.TypeFor[link.State]()
	if isView {
		name = "View"
	}
	var body string
	for field := range t.Fields() {
		spelled, choices := d.typeOf(field.Type), strings.Fields(field.Tag.Get("is"))
		if isView {
			choices = link.Choices(jsonout.Key(field))
		}
		if len(choices) > 0 {
			spelled = `"` + strings.Join(choices, `" | "`) + `"`
		}
		body += fmt.Sprintf("  %s: %s;\n", jsonout.Key(field), spelled)
	}
	if earlier, taken := d[name]; taken && earlier != body {
		panic("two types are named " + name)
	}
	d[name] = body
	return name
}

func TestThePagesTypesAreTheEngines(t *testing.T) {
	const file = "../../web/src/engine/protocol.ts"
	d := declarations{}
	d.typeOf(reflect.TypeFor[Failure]())
	d.typeOf(reflect.TypeFor[Lens]())
	var table string
	for _, name := range slices.Sorted(maps.Keys(operations)) {
		table += fmt.Sprintf("  %s: { params: %s; reply: %s };\n", name, d.typeOf(operations[name].params), d.typeOf(operations[name].reply))
	}
	d["Operations"] = table
	want := "// Written by `go test ./wasm/engine -update` from the types in wasm/engine, which have the comments.\n"
	for _, name := range slices.Sorted(maps.Keys(d)) {
		want += "\nexport interface " + name + " {\n" + d[name] + "}\n"
	}
	if *update {
		if err := os.WriteFile(file, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(file); err != nil || string(got) != want {
		t.Errorf("%s differs from the engine's types (%v). Run this package's tests with -update.", file, err)
	}
}
