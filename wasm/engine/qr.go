package engine

import (
	"errors"

	"rsc.io/qr"

	"stackvc/wasm/internal/scene"
)

// qrCode draws the input black on white in every theme, since cameras expect that.
func (*Engine) qrCode(request Request, _ none) ([]byte, error) {
	const quiet, module = 4, 8
	code, err := qr.Encode(string(request.Input), qr.L)
	if err != nil {
		return nil, errors.New("this link is too long for a QR code")
	}
	size := float64((code.Size + 2*quiet) * module)
	picture := &scene.Scene{Width: size, Height: size, Title: "QR code of the link"}
	for y := range code.Size {
		for x := 0; x < code.Size; x++ {
			start := x
			for code.Black(x, y) {
				x++
			}
			if x > start {
				// A little extra height closes the hairlines that smoothing leaves between rows.
				box := scene.Rect{X: float64((start + quiet) * module), Y: float64((y + quiet) * module), W: float64((x - start) * module), H: module + 0.4}
				picture.Box("", box, 0, scene.Style{Fill: scene.Ink})
			}
		}
	}
	return picture.FileSVG(false), nil
}
