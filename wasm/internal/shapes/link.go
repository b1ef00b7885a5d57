package shapes

import (
	"errors"
	"fmt"
	"strconv"

	"stackvc/wasm/internal/link"
	"stackvc/wasm/internal/say"
	"stackvc/wasm/internal/shape"
)

// Generated reports whether the instance came from a seed, so that its link is short however large it is.
func (in Instance) Generated() bool { return in.recipe != "" }

// LinkHead is the start of a link: the version and the instance. [link.State.Tail] completes it.
func (in Instance) LinkHead() string {
	version := "v=" + strconv.Itoa(in.Kind.Codec.Version) + "&"
	if in.Generated() {
		return version + in.recipe
	}
	return version + in.LinkKeys()
}

// LinkKeys lists the keys that hold an instance.
func LinkKeys() (keys []string) {
	for _, kind := range All {
		keys = append(keys, kind.Codec.Spelled, kind.Codec.Packed)
	}
	return keys
}

// ReadState reads the keys of the page's state.
func ReadState(values link.Values) (link.State, error) { return link.ReadState(values, PhaseKeys()) }

// OpenLink decodes a fragment, without its #.
func OpenLink(fragment string, progress shape.Progress) (Instance, link.State, error) {
	values := link.Split(fragment)
	kind, generator := kindOf(values)
	vertices, err := values.Envelope(kind.Codec.Version, All[len(All)-1].Codec.Version)
	if err != nil {
		return Instance{}, link.State{}, err
	}
	read, recipe, err := readInstance(values, kind, generator, vertices)
	if err != nil {
		return Instance{}, link.State{}, err
	}
	opened := Instance{kind.Open(read, progress), kind, recipe}
	if values.Has("n") && vertices != opened.Facts().Vertices {
		return Instance{}, link.State{}, link.ErrCutShort
	}
	state, err := ReadState(values)
	return opened, state, err
}

// kindOf returns the shape that a link names, and the generator if it asks for one.
func kindOf(values link.Values) (*shape.Kind, *shape.Generator) {
	for _, kind := range All[1:] {
		if values.Has(kind.Codec.Spelled) || values.Has(kind.Codec.Packed) {
			return kind, nil
		}
		for _, generator := range kind.Generators {
			if values["shape"] == generator.Key {
				return kind, &generator
			}
		}
	}
	if values.Has("seed") || values.Has("length") {
		return All[0], &All[0].Generators[0]
	}
	return All[0], nil
}

func readInstance(
	values link.Values, kind *shape.Kind, generator *shape.Generator, vertices int,
) (read any, recipe string, err error) {
	switch codec := kind.Codec; {
	case values.Has(codec.Spelled):
		if read, err = codec.Read(values[codec.Spelled], values.Has("n")); err != nil {
			// Not wrapped: the error's place is not one in the link.
			err = fmt.Errorf("the %s in this link cannot be read. %v", kind.Name, err)
		}
	case values.Has(codec.Packed):
		read, err = codec.Unpack(values[codec.Packed], vertices)
	case generator != nil:
		return generate(values, kind, generator)
	case values.Has("omitted"):
		err = errors.New("this instance was too long to keep in the address; open its file again")
	case values.Has("v"):
		err = link.ErrCutShort
	default:
		read, err = codec.Read(kind.Examples[0].Text, true)
	}
	return read, "", err
}

func generate(values link.Values, kind *shape.Kind, generator *shape.Generator) (read any, keys string, err error) {
	recipe, err := values.Recipe()
	if err != nil {
		return nil, "", err
	}
	if recipe.Length > generator.MostVertices {
		return nil, "", fmt.Errorf("a %s has at most %s vertices, not %s",
			kind.Name, say.Count(generator.MostVertices), say.Count(recipe.Length))
	}
	keys = link.RecipeKeys(recipe)
	if kind != All[0] {
		keys = "shape=" + generator.Key + "&" + keys
	}
	read, err = generator.Make(recipe)
	return read, keys, err
}
