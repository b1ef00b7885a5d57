package say_test

import (
	"cmp"
	"flag"
	"maps"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"stackvc/wasm/internal/say"
)

func TestShortenKeepsWhatTellsNamesApart(t *testing.T) {
	want := map[string]string{
		"distribution_centre_north":                "distributi…north",
		"distribution_centre_south":                "distributi…south",
		"Garmisch-Partenkirchen":                   "Garmisch-Parten…",
		"Распределительный центр 17":               "Распределител…17",
		"Распределительный центр 18":               "Распределител…18",
		"regionalWarehouseEastLoadingDockEntrance": "regi…EastLoadin…",
		"regionalWarehouseWestLoadingDockEntrance": "regi…WestLoadin…",
	}
	names := []string{"Mönchengladbach", ""}
	for name := range want {
		names = append(names, name, name)
	}
	if got := say.Shorten(names, 16); !maps.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestShortenedNamesFitAndStayDistinct(t *testing.T) {
	if err := flag.Set("rapid.seed", "2023"); err != nil {
		t.Fatal(err)
	}
	const most = 12
	piece := rapid.SampledFrom([]string{"a", "ä", "_", "…", "#1", "aaaaa", "aaaaaaaaaaa"})
	name := rapid.Map(rapid.SliceOfN(piece, 1, 6), func(pieces []string) string { return strings.Join(pieces, "") })
	rapid.Check(t, func(t *rapid.T) {
		names := rapid.SliceOfNDistinct(name, 20, 60, rapid.ID).Draw(t, "names")
		forms, owners := say.Shorten(names, most), map[string]string{}
		for _, name := range names {
			form := cmp.Or(forms[name], name)
			if utf8.RuneCountInString(form) > most || owners[form] != "" {
				t.Fatalf("%q reads %q, which is too long or also stands for %q", name, form, owners[form])
			}
			owners[form] = name
		}
	})
}
