package link

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A State is everything but the instance that decides what the page shows.
type State struct {
	Rule, View, Prices, Theme, Phase, Trip, Learn string
	Step, Pick, Pair, At, Zoom, Speed, Frame      int
	Predict, Why, Embed, Autoplay, Loop, Code     bool
}

// Default is the state of a link that sets nothing.
func Default() State {
	return State{Rule: "corrected", View: "watch", Theme: "auto", Pick: 1, Zoom: 100, Speed: 100}
}

type field struct {
	key       string
	text      *string
	choices   []string // nil allows any text
	number    *int
	low, high int
	flag      *bool
}

func (s *State) fields() []field {
	const unlimited = 1 << 30
	return []field{
		{key: "rule", text: &s.Rule, choices: []string{"corrected", "published"}},
		{key: "view", text: &s.View, choices: []string{"watch", "play", "draw"}},
		{key: "step", number: &s.Step, high: unlimited},
		{key: "why", flag: &s.Why},
		{key: "trip", text: &s.Trip},
		{key: "frame", number: &s.Frame, high: unlimited},
		{key: "prices", text: &s.Prices},
		{key: "pick", number: &s.Pick, low: 1, high: unlimited},
		{key: "pair", number: &s.Pair, high: unlimited},
		{key: "at", number: &s.At, high: unlimited},
		{key: "zoom", number: &s.Zoom, low: 25, high: 200},
		{key: "speed", number: &s.Speed, low: 25, high: 400},
		{key: "predict", flag: &s.Predict},
		{key: "theme", text: &s.Theme, choices: []string{"auto", "light", "dark"}},
		{key: "embed", flag: &s.Embed},
		{key: "phase", text: &s.Phase},
		{key: "autoplay", flag: &s.Autoplay},
		{key: "loop", flag: &s.Loop},
		{key: "code", flag: &s.Code},
		{key: "learn", text: &s.Learn},
	}
}

// ReadState reads the keys that it knows. Numbers out of range become the nearest in range.
func ReadState(values Values, phases []string) (State, error) {
	state := Default()
	for _, f := range state.fields() {
		value := values[f.key]
		if f.key == "phase" {
			f.choices = phases
		}
		switch {
		case value == "":
		case f.text != nil:
			*f.text = value
			if f.choices != nil && !slices.Contains(f.choices, value) {
				return state, badValue(f.key, value, "one of "+strings.Join(f.choices, ", "))
			}
		case f.number != nil:
			number, err := strconv.Atoi(value)
			if err != nil {
				return state, badValue(f.key, value, "a whole number")
			}
			*f.number = min(max(number, f.low), f.high)
		default:
			*f.flag = value == "1" || value == "true"
			if !*f.flag && value != "0" && value != "false" {
				return state, badValue(f.key, value, "1 or 0")
			}
		}
	}
	return state, nil
}

func badValue(key, value, wanted string) error {
	if runes := []rune(value); len(runes) > 24 {
		value = string(runes[:24]) + "…"
	}
	return fmt.Errorf("the link has %s=%s, but %s must be %s", key, value, key, wanted)
}

// StateKeys lists the keys of a state.
func StateKeys() (keys []string) {
	for _, f := range new(State).fields() {
		keys = append(keys, f.key)
	}
	return keys
}

// Choices lists the values that a key can take, or nil if they cannot be listed.
func Choices(key string) []string {
	fields := new(State).fields()
	return fields[slices.IndexFunc(fields, func(f field) bool { return f.key == key })].choices
}

// values returns every key with its value: a string, an int or a bool.
func (s State) values() map[string]any {
	values := map[string]any{}
	for _, f := range s.fields() {
		switch {
		case f.text != nil:
			values[f.key] = *f.text
		case f.number != nil:
			values[f.key] = *f.number
		default:
			values[f.key] = *f.flag
		}
	}
	return values
}

// Tail is the end of a link to this state: what differs from the default, then the vertex count.
// Prices and the trip must have passed the engine, which leaves only plain characters in them.
func (s State) Tail(vertices int) string {
	tail, values, defaults := "", s.values(), Default().values()
	for _, f := range s.fields() {
		switch value := values[f.key]; {
		case value == defaults[f.key]:
		case f.flag != nil:
			tail += "&" + f.key + "=1"
		default:
			tail += "&" + f.key + "=" + fmt.Sprint(value)
		}
	}
	return tail + "&n=" + strconv.Itoa(vertices)
}
