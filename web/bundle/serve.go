package main

import (
	"cmp"
	"fmt"
	"net"
	"net/http"
	"os"
)

// serve listens on loopback: on $PORT, or else on 8080 or any free port. It sends the page with
// the policy that the docs give, so that everyday use would show a breach.
func serve(dir string, lecture bool) error {
	listener, err := net.Listen("tcp", "127.0.0.1:"+cmp.Or(os.Getenv("PORT"), "8080"))
	if err != nil && os.Getenv("PORT") == "" {
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	start := "/"
	if lecture {
		start = "/lecture/"
	}
	fmt.Printf("Open http://%s%s (Ctrl+C stops the server)\n", listener.Addr(), start)
	files := http.FileServer(http.Dir(dir))
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/" {
			w.Header().Set("Content-Security-Policy", policy("'self'", "'self'", "'self'"))
		}
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	}))
}
