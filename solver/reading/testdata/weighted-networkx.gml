graph [
  node [
    id 0
    label "hub"
    weight 4.5
  ]
  node [
    id 1
    label "Z&#252;rich"
    weight NAN
  ]
  node [
    id 2
    label "c"
    weight 7
  ]
  node [
    id 3
    label "d"
    weight 5
  ]
  node [
    id 4
    label "leaf"
    weight 2
  ]
  edge [
    source 0
    target 1
  ]
  edge [
    source 0
    target 3
  ]
  edge [
    source 1
    target 2
  ]
  edge [
    source 2
    target 3
  ]
  edge [
    source 3
    target 4
  ]
]
