// Package notation reads and writes instances: weights from left to right, with p for a priceable
// vertex, as in "1 5 p 9 8 p 3 2 6". Numbers are exact, as whole units on a decimal scale.
//
// [Read] also takes what papers, programs and spreadsheets make of such a list. It says in a
// notice whatever it had to interpret, and refuses what is ambiguous. It works in stages:
//
//  1. Decode the bytes, and refuse a graph by the name of its form. Package treetext reads trees.
//  2. Rewrite typography, comments, LaTeX and program syntax as plain text.
//  3. Find the values: under a key, in records, in a row or column of a table, or in a list.
//  4. Read them as decimals, settling the decimal mark for the input as a whole.
//  5. Fit them to one scale.
//
// Clean input takes a single pass instead, with the same result.
package notation
