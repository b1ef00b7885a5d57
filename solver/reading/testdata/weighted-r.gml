Creator "igraph version 1.3.4.9022 Sun Dec 20 09:00:00 2026"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "hub"
    weight 4.5
  ]
  node
  [
    id 1
    name "Zürich"
    weight NaN
  ]
  node
  [
    id 2
    name "c"
    weight 7
  ]
  node
  [
    id 3
    name "d"
    weight 5
  ]
  node
  [
    id 4
    name "leaf"
    weight 2
  ]
  edge
  [
    source 1
    target 0
  ]
  edge
  [
    source 2
    target 1
  ]
  edge
  [
    source 3
    target 2
  ]
  edge
  [
    source 3
    target 0
  ]
  edge
  [
    source 4
    target 3
  ]
]
