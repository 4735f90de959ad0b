type: object
additionalProperties: false
required: [n, cases, large_n, equation_cases]
properties:
  n: {type: integer, minimum: 4}
  cases:
    type: object
    additionalProperties: false
    required: [case-i, case-ii]
    properties:
      case-i:
        type: object
        additionalProperties: false
        required: [rule, mean, sd, correlation, printed_restricted]
        properties:
          rule:
            type: object
            additionalProperties: false
            minProperties: 1
            maxProperties: 1
            properties:
              cuts:
                type: array
                items: {type: number}
                minItems: 2
                maxItems: 2
              sum_cut: {type: number}
          mean:
            type: array
            items: {type: number}
            minItems: 3
            maxItems: 3
          sd:
            type: array
            items: {type: number, exclusiveMinimum: 0}
            minItems: 3
            maxItems: 3
          correlation:
            type: array
            items: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
            minItems: 3
            maxItems: 3
          printed_restricted:
            type: array
            items: {type: number}
            minItems: 5
            maxItems: 5
      case-ii:
        type: object
        additionalProperties: false
        required: [rule, mean, sd, correlation, printed_restricted]
        properties:
          rule:
            type: object
            additionalProperties: false
            minProperties: 1
            maxProperties: 1
            properties:
              cuts:
                type: array
                items: {type: number}
                minItems: 2
                maxItems: 2
              sum_cut: {type: number}
          mean:
            type: array
            items: {type: number}
            minItems: 3
            maxItems: 3
          sd:
            type: array
            items: {type: number, exclusiveMinimum: 0}
            minItems: 3
            maxItems: 3
          correlation:
            type: array
            items: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
            minItems: 3
            maxItems: 3
          printed_restricted:
            type: array
            items: {type: number}
            minItems: 5
            maxItems: 5
  large_n: {type: integer, minimum: 4, maximum: 1000000}
  equation_cases:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [rule, mean, sd, correlation]
      properties:
        rule:
          type: object
          additionalProperties: false
          minProperties: 1
          maxProperties: 1
          properties:
            cuts:
              type: array
              items: {type: number}
              minItems: 2
              maxItems: 2
            sum_cut: {type: number}
        mean:
          type: array
          items: {type: number}
          minItems: 3
          maxItems: 3
        sd:
          type: array
          items: {type: number, exclusiveMinimum: 0}
          minItems: 3
          maxItems: 3
        correlation:
          type: array
          items: {type: number, exclusiveMinimum: -1, exclusiveMaximum: 1}
          minItems: 3
          maxItems: 3
    minItems: 1
