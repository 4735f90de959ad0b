type: object
additionalProperties: false
required: [sample, population, printed_estimates, appendix, simulation, equation_cases]
properties:
  sample:
    type: object
    additionalProperties: false
    required: [size, end, times, withdrawn, k, mean, nu2]
    properties:
      size: {type: integer, minimum: 2}
      end: {type: number}
      times:
        type: array
        items: {type: number}
        minItems: 1
      withdrawn:
        type: array
        items: {type: integer, minimum: 0}
        minItems: 1
      k: {type: integer, minimum: 2}
      mean: {type: number}
      nu2: {type: number, exclusiveMinimum: 0}
  population:
    type: object
    additionalProperties: false
    required: [m, sigma]
    properties:
      m: {type: number}
      sigma: {type: number, exclusiveMinimum: 0}
  printed_estimates:
    type: object
    additionalProperties: false
    required: [first, second, average]
    properties:
      first:
        type: array
        items: {type: number, exclusiveMinimum: 0}
        minItems: 2
        maxItems: 2
      second:
        type: array
        items: {type: number, exclusiveMinimum: 0}
        minItems: 2
        maxItems: 2
      average:
        type: array
        items: {type: number, exclusiveMinimum: 0}
        minItems: 2
        maxItems: 2
  appendix:
    type: object
    additionalProperties: false
    required: [p_t, p_1, withdrawn]
    properties:
      p_t:
        type: array
        items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
        minItems: 1
      p_1:
        type: array
        items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
        minItems: 1
      withdrawn:
        type: array
        items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
        minItems: 1
  simulation:
    type: object
    additionalProperties: false
    required: [size, cells]
    properties:
      size: {type: integer, minimum: 100, maximum: 20000}
      cells:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [p_t, p_1, withdrawn]
          properties:
            p_t: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
            p_1: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
            withdrawn: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
        minItems: 1
  equation_cases:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [size, end, times, withdrawn, m, sigma, failures]
      properties:
        size: {type: integer, minimum: 2}
        end: {type: number}
        times:
          type: array
          items: {type: number}
          minItems: 1
        withdrawn:
          type: array
          items: {type: integer, minimum: 0}
          minItems: 1
        m: {type: number}
        sigma: {type: number, exclusiveMinimum: 0}
        failures:
          type: array
          items: {type: number}
          minItems: 2
    minItems: 1
