type: object
additionalProperties: false
required: [bushings, graph_reading, table, equation_cases]
properties:
  bushings:
    type: object
    additionalProperties: false
    required: [n, mean, variance, lower, width]
    properties:
      n: {type: integer, minimum: 2}
      mean: {type: number}
      variance: {type: number, exclusiveMinimum: 0}
      lower: {type: number}
      width: {type: number, exclusiveMinimum: 0}
  graph_reading:
    type: array
    items: {type: number}
    minItems: 2
    maxItems: 2
  table:
    type: object
    additionalProperties: false
    required: [xi1_from, xi1_to, step, narrowest, input_decimals]
    properties:
      xi1_from: {type: number, minimum: -6}
      xi1_to: {type: number, maximum: 0}
      step: {type: number, minimum: 0.05}
      narrowest: {type: number, exclusiveMinimum: 0}
      input_decimals: {type: integer, minimum: 10, maximum: 40}
  equation_cases:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [mu, sigma, a, b]
      properties:
        mu: {type: number}
        sigma: {type: number, exclusiveMinimum: 0}
        n: {type: integer, minimum: 1, maximum: 6}
        a: {type: number}
        b: {type: number}
    minItems: 1
