// Command figures prints the native figures of docs/performance.md: speed and memory on paths and
// on trees, and what the published rule loses.
package main

func main() {
	printPathSpeed()
	printTreeSpeed()
	printTreeLimit()
	printLosses()
}
