// Package notation reads and writes instances: weights from left to right, with p for a priceable
// vertex, as in "1 5 p 9 8 p 3 2 6". Numbers are exact, as whole units on a decimal scale.
//
// [Read] also takes what papers, programs and spreadsheets make of such a list. It says in a
// notice whatever it had to interpret, and refuses what is ambiguous.
// It refuses trees and graphs, which package reading takes.
package notation
