type: object
additionalProperties: false
required: [truncated, censored, concomitant]
properties:
  truncated:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, lower]
      properties:
        n: {type: integer, minimum: 2}
        lower: {type: number}
        upper: {type: number}
    minItems: 1
  censored:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, end]
      properties:
        n: {type: integer, minimum: 2}
        end: {type: number}
    minItems: 1
  concomitant:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, k, rho, method]
      properties:
        n: {type: integer, minimum: 3}
        k: {type: integer, minimum: 3}
        rho: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
        method:
          enum: [full, modified]
    minItems: 1
