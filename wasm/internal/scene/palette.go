package scene

import "strings"

// A Colour is a role. Each theme gives it a value.
type Colour uint8

// The roles. Magenta, Blue and Orange are the paper's colours for the cover and O2, O1 and O3.
const (
	None Colour = iota
	Paper
	Band
	Rule
	Wire
	Muted
	Ink
	Peach
	Magenta
	MagentaTint
	Blue
	BlueTint
	Orange
	OrangeTint
	Green
	GreenTint
	Violet
	VioletTint
)

var palette = [...]struct{ name, light, dark string }{
	Paper:       {"paper", "ffffff", "161a22"},
	Band:        {"band", "f4f5f8", "1f2530"},
	Rule:        {"rule", "d9dce3", "39414f"},
	Wire:        {"wire", "8a91a0", "7a8496"},
	Muted:       {"muted", "5d6575", "a3acbc"},
	Ink:         {"ink", "1b2030", "eef1f6"},
	Peach:       {"peach", "fee3bb", "5a4220"},
	Magenta:     {"magenta", "c9005b", "ff6fae"},
	MagentaTint: {"magenta-tint", "fde4ef", "47203a"},
	Blue:        {"blue", "00549f", "7dbcff"},
	BlueTint:    {"blue-tint", "dfecfa", "1b3350"},
	Orange:      {"orange", "a85400", "ffb347"},
	OrangeTint:  {"orange-tint", "ffecd1", "483317"},
	Green:       {"green", "0b7057", "55d6ae"},
	GreenTint:   {"green-tint", "d9f2e8", "173d35"},
	Violet:      {"violet", "6338b8", "bda3ff"},
	VioletTint:  {"violet-tint", "e9e2fa", "322a54"},
}

// Hex is the colour in the light theme, as #rrggbb.
func (c Colour) Hex() string { return "#" + c.hex(false) }

func (c Colour) hex(dark bool) string {
	if dark {
		return palette[c].dark
	}
	return palette[c].light
}

// PaletteCSS returns the roles as CSS variables, and the classes through which a scene on screen
// follows the theme. Print is always light.
func PaletteCSS() string {
	var light, dark, classes strings.Builder
	for _, c := range palette[1:] {
		light.WriteString("--" + c.name + ":#" + c.light + ";")
		dark.WriteString("--" + c.name + ":#" + c.dark + ";")
		classes.WriteString(".f-" + c.name + "{fill:var(--" + c.name + ")}.s-" + c.name + "{stroke:var(--" + c.name + ")}")
	}
	darkRules := "{color-scheme:dark;" + dark.String() + "}"
	return ":root{color-scheme:light;" + light.String() + "}" +
		"@media screen{:root[data-theme=dark]" + darkRules + "}" +
		"@media screen and (prefers-color-scheme:dark){:root:not([data-theme=light])" + darkRules + "}" +
		classes.String()
}
