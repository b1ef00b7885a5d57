package jsonout

import (
	"encoding/json"
	"reflect"
	"testing"
)

func TestAppendWritesWhatADecoderReadsBack(t *testing.T) {
	const awkward = "\"\\\n\x00</script>α₁"
	written := Append(nil, Object{
		awkward: awkward, "none": nil, "empty": []string(nil), "rows": []Object{{"n": -3}, {"x": 0.5, "ok": true}},
	})
	want := map[string]any{
		awkward: awkward, "none": nil, "empty": []any{}, "rows": []any{map[string]any{"n": -3.0}, map[string]any{"x": 0.5, "ok": true}},
	}
	var got any
	if err := json.Unmarshal(written, &got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%s reads back as %v (%v)", written, got, err)
	}
}
