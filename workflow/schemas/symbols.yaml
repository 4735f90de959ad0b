type: object
propertyNames: {type: string, pattern: '^[A-Za-z]\w*(\(\w+(, \w+)*\))?$'}
additionalProperties:
  type: array
  items: {type: string, minLength: 1}
  minItems: 2
  maxItems: 2
