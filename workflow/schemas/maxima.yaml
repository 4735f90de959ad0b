type: object
required: [scripts]
properties:
  scripts:
    type: object
    propertyNames: {type: string, pattern: '^[a-z0-9][a-z0-9.-]*$'}
    additionalProperties:
      type: object
      additionalProperties: false
      required: [equation, meanings]
      properties:
        equation: {type: string}
        meanings: {type: array, items: {type: string}}
  dropped:
    description: Scripts that an earlier release wrote, each with the reason that it is no longer one.
    type: object
    propertyNames: {type: string, pattern: '^[a-z0-9][a-z0-9.-]*$'}
    additionalProperties: {type: string}
