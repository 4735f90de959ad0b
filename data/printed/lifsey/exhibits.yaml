example:
  title: Bushing example
  id: "{name}"
  quantity: "{meaning}"
  keys: {meaning: Quantity}
  columns: {printed: Value}
table-i:
  title: Table I
  partial: true  # most of the table is lost from the scan
  id: "{xi1}_{xi2}.{column}"
  quantity: "{column} at ξ1 = {xi1}, ξ2 = {xi2}, placed by {placed_by}"
  keys: {xi1: ξ1, xi2: ξ2, column: Column, placed_by: Placed by, tested: Digits tested}
  columns: {printed: Value}
