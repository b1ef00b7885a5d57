package engine

// thumbnail draws an example for the gallery. In the HTML, the pictures would add 50 kB to every first load.
func (*Engine) thumbnail(request Request, _ none) ([]byte, error) {
	s, err := tell(string(request.Input))
	if err != nil {
		return nil, err
	}
	return []byte(s.Thumbnail().ScreenSVG()), nil
}
