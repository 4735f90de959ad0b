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
  lognormal:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, limit, log]
      properties:
        n: {type: integer, minimum: 10}
        limit: {type: number}
        log: {const: true}
  truncated_censored:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, lower, end]
      properties:
        n: {type: integer, minimum: 10}
        lower: {type: number}
        end: {type: number}
  applicants:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, cut, rho]
      properties:
        n: {type: integer, minimum: 10}
        cut: {type: number}
        rho: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
  applicant_sd:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, rho]
      properties:
        n: {type: integer, minimum: 10}
        rho: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
  one_sided:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [name, n]
      properties:
        name: {type: string}
        n: {type: integer, minimum: 4}
        lower: {type: number}
        upper: {type: number}
        rounded: {type: number, exclusiveMinimum: 0}
        limits: &numbers {type: array, minItems: 1, items: {type: number}}
        ends: *numbers
        inspections: *numbers
        withdrawn: {type: array, minItems: 2, items: {type: integer, minimum: 0}}
