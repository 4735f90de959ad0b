type: object
additionalProperties: false
required: [rho, alpha, moment_replicates, power_replicates, designs, equation_cases]
properties:
  rho:
    type: array
    items: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
    minItems: 5
    maxItems: 5
    prefixItems:
    - {const: 0}
  alpha: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
  moment_replicates:
    enum: [100, 200, 250, 500, 1000]
  power_replicates: {type: integer, minimum: 100}
  designs:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, k, printed]
      properties:
        n: {type: integer, minimum: 5}
        k: {type: integer, minimum: 5, maximum: 1000}
        printed:
          type: object
          additionalProperties: false
          required: [power, v_mu_x, v_sigma_x, e_rho, v_rho]
          properties:
            power:
              type: array
              items: {type: number}
              minItems: 5
              maxItems: 5
            v_mu_x:
              type: array
              items: {type: number}
              minItems: 5
              maxItems: 5
            v_sigma_x:
              type: array
              items: {type: number}
              minItems: 5
              maxItems: 5
            e_rho:
              type: array
              items: {type: number}
              minItems: 5
              maxItems: 5
            v_rho:
              type: array
              items: {type: number}
              minItems: 5
              maxItems: 5
    minItems: 1
  planning:
    type: object
    additionalProperties: false
    required: [power, n, rho]
    properties:
      power: {type: array, minItems: 1, uniqueItems: true, items: {type: number, exclusiveMinimum: 0, maximum: 0.9999}}
      n: {type: array, minItems: 1, uniqueItems: true, items: {type: integer, minimum: 4, maximum: 100000}}
      rho: {type: array, minItems: 1, uniqueItems: true, items: {type: number, exclusiveMinimum: 0, maximum: 0.99}}
  equation_cases:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [n, k, mu_x, mu_y, sigma_x, sigma_y, rho]
      properties:
        n: {type: integer, minimum: 3, maximum: 100}
        k: {type: integer, minimum: 3}
        mu_x: {type: number}
        mu_y: {type: number}
        sigma_x: {type: number, exclusiveMinimum: 0}
        sigma_y: {type: number, exclusiveMinimum: 0}
        rho: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
    minItems: 1
