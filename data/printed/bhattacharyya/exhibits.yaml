case-i: &case
  title: Case I
  id: "{name}"
  quantity: "Estimate of {meaning}"
  keys: {meaning: Parameter}
  columns: {printed: Value}
case-ii:
  <<: *case
  title: Case II
