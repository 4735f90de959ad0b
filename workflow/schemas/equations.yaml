$defs:
  words: {type: string, minLength: 1}
  names: {type: array, items: {type: string}, minItems: 1, uniqueItems: true}
  lines: {type: [string, array], items: {type: string}, minItems: 1}
  domain:
    type: array
    items:
      anyOf:
        - {$ref: "#/$defs/words"}
        - {$ref: "#/$defs/domain"}
        - {type: object, additionalProperties: false, properties: {whole: {type: string}, where: {type: string}}}
type: object
propertyNames: {type: string}  # in quotes, or 2.10 would be the number 2.1
additionalProperties:
  type: object
  additionalProperties: false
  required: [about]
  properties:
    about: {$ref: "#/$defs/words"}
    printed: {$ref: "#/$defs/lines"}
    ours: {$ref: "#/$defs/lines"}
    latex: {$ref: "#/$defs/words"}
    definition: {const: true}
    own: {const: true}
    restates: {$ref: "#/$defs/words"}
    domain: {$ref: "#/$defs/domain"}
    in_words: {const: true}
    read: {$ref: "#/$defs/words"}
    against: {$ref: "#/$defs/names"}
    uses: {$ref: "#/$defs/names"}
    at: {type: array, minItems: 1, items: {type: object, additionalProperties: {type: number}}}
    no_value: {$ref: "#/$defs/words"}
    corrections:
      type: array
      items:
        type: object
        additionalProperties: false
        required: [finding, printed, right]
        properties:
          finding: {$ref: "#/$defs/words"}
          printed: {$ref: "#/$defs/words"}
          right: {type: string}
          why: {$ref: "#/$defs/words"}
    example:
      type: object
      additionalProperties: false
      required: [setting, case]
      properties:
        setting: {$ref: "#/$defs/words"}
        case: {type: object}
        at: {type: object}
        line: {type: integer, minimum: 0}
        route: {$ref: "#/$defs/words"}
        truth: {$ref: "#/$defs/words"}
        reading: {type: object, required: [printed, right]}
    difference:
      type: object
      additionalProperties: false
      required: [is, vanishes]
      properties:
        is: {$ref: "#/$defs/words"}
        line: {type: integer, minimum: 0}
        vanishes: {$ref: "#/$defs/words"}
  dependentRequired:
    own: [ours]
    difference: [corrections]
    corrections: [printed, against]
    latex: [definition]
