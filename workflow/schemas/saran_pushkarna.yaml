type: object
additionalProperties: false
required: [largest_n, laws, stability, equation_cases]
properties:
  largest_n: {type: integer, minimum: 1, maximum: 15}
  laws:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      required: [lam, nu, q, p]
      properties:
        lam: {type: number, minimum: 0}
        nu: {type: number, minimum: 0}
        q: {type: number, minimum: 0, exclusiveMaximum: 1}
        p: {type: number, exclusiveMinimum: 0, maximum: 1}
  stability:
    type: object
    additionalProperties: false
    required: [law, largest_n]
    properties:
      law: {type: string, minLength: 1}
      largest_n: {type: integer, minimum: 50, maximum: 100}
      grid:
        type: object
        additionalProperties: false
        required: [lam, nu, cuts]
        properties:
          lam: &rates {type: array, minItems: 1, items: {type: number, exclusiveMinimum: 0}}
          nu: *rates
          cuts:
            type: array
            minItems: 1
            items: {type: array, minItems: 2, maxItems: 2, items: {type: number, minimum: 0, exclusiveMaximum: 1}}
  equation_cases:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [lam, nu, q, p]
      properties:
        lam: {type: number, minimum: 0}
        nu: {type: number, minimum: 0}
        q: {type: number, minimum: 0, exclusiveMaximum: 1}
        p: {type: number, exclusiveMinimum: 0, maximum: 1}
    minItems: 1
