package main

// A page whose script never runs cannot report that by script. So it starts with a note, which
// the script removes last of all. The style sheet, if that loads, holds the note back for a while.

const removeUnstarted = `document.getElementById("unstarted").remove();`

const (
	adviceForFolder = `The host may be refusing the page’s other files, as Jupyter does. Then use ` +
		`<a href="stackvc.html">stackvc.html</a>, which needs no others.`
	adviceForSingleFile = `The host may be blocking scripts. Then download this file and open it from disk.`
)

func unstartedNote(advice string) string {
	return `<p id="unstarted"><strong>This page’s script has not started,</strong> so nothing on it works, ` +
		`and its figure is only a fixed example. ` + advice + `</p>`
}
