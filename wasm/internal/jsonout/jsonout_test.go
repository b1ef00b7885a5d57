package jsonout

import (
	"encoding/json"
	"reflect"
	"testing"
)

func TestAppendWritesWhatADecoderReadsBack(t *testing.T) {
	const awkward = "\"\\\n\x00</script>α₁"
	type row struct {
		N    int
		X    float64
		Note string `wire:"optional"`
	}
	written := Append(nil, struct {
		SomeText string
		None     *int
		Empty    []string
		Rows     []row
		OK       bool
	}{SomeText: awkward, Rows: []row{{N: -3}, {X: 0.5, Note: "a"}}, OK: true})
	want := map[string]any{
		"someText": awkward, "none": nil, "empty": []any{}, "ok": true,
		"rows": []any{map[string]any{"n": -3.0, "x": 0.0}, map[string]any{"n": 0.0, "x": 0.5, "note": "a"}},
	}
	var got any
	if err := json.Unmarshal(written, &got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%s reads back as %v (%v)", written, got, err)
	}
}
