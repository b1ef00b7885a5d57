// Command bundle builds the page into dist, and can serve it. Run it through build.sh, which sets
// the working directory to the top of the project.
package main

import (
	"flag"
	"fmt"
	"log"
)

func main() {
	log.SetFlags(0)
	serving := flag.Bool("serve", false, "serve dist on loopback after building")
	withLecture := flag.Bool("lecture", false, "add the sample lecture, which needs reveal.js from npm")
	flag.Parse()

	files, err := buildSite()
	if err == nil && *withLecture {
		err = addLecture(files)
	}
	if err == nil {
		err = files.writeTo("dist")
	}
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("Built dist/index.html and dist/stackvc.html")
	if *serving {
		log.Fatal(serve("dist", *withLecture))
	}
}
