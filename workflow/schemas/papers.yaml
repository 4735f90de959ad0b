type: object
additionalProperties:
  type: object
  additionalProperties: false
  required: [authors, subject]
  properties:
    authors: {type: string, minLength: 1}
    subject: {type: string, minLength: 1}
    exhibit:  # what readers come for, as the front page offers it
      type: object
      additionalProperties: false
      required: [name, address, found]
      properties:
        name: {type: string, minLength: 1}
        address: {type: string, minLength: 1}
        found: {type: string, minLength: 1}
    offers: {type: string, minLength: 1}
    reproduces: {type: string, minLength: 1}
    right: {type: string, minLength: 1}
    use: {type: string, minLength: 1}
