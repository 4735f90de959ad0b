type: array
items:
  type: object
  additionalProperties: false
  required: [id, rank, class, fault, title, printed, right, consequence]
  properties:
    id: {type: string, pattern: '^[a-z0-9]+(-[a-z0-9]+)*$'}
    rank: {type: integer, minimum: 1}
    class:
      enum: [misprint, error in the paper, limit of the method, remark, scan damage, unexplained, conjecture]
    fault:
      enum: [paper, scan, cannot tell, conjecture, none]
    blame: {type: string, minLength: 1}
    title: {type: string, minLength: 1}
    printed: {type: string, minLength: 1}
    right: {type: string, minLength: 1}
    consequence: {type: string, minLength: 1}
    evidence:
      type: array
      items: {type: string, pattern: '\{\{'}
      minItems: 1
    tried:
      type: array
      items: {type: string, minLength: 1}
      minItems: 1
    explains:
      type: array
      items: {type: string, minLength: 1}
      minItems: 1
    explains_listed_in: {type: string, minLength: 1}
    discusses:
      type: array
      items: {type: string, minLength: 1}
      minItems: 1
    only_where_corrected: {type: boolean}
    question:
      type: object
      additionalProperties: false
      required: [look, answers, file]
      properties:
        look: {type: string, minLength: 1}
        answers: {type: string, minLength: 1}
        file: {type: string, minLength: 1}
        inputs: {type: string, minLength: 1}
    equations:
      type: array
      items: {type: string, minLength: 1}
      minItems: 1
  allOf:
  - description: An unexplained finding lists what was tried.
    if:
      properties:
        class: {const: unexplained}
    then:
      required: [tried]
minItems: 0
