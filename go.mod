module stackvc

go 1.26

ignore node_modules

require (
	github.com/ajstarks/svgo v0.0.0-20211024235047-1546f124cd8b
	github.com/evanw/esbuild v0.28.2
	github.com/hack-pad/safejs v0.1.0
	pgregory.net/rapid v1.3.0
	rsc.io/qr v0.2.0
)

require golang.org/x/sys v0.4.0 // indirect
