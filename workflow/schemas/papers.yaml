type: object
additionalProperties:
  type: object
  additionalProperties: false
  required: [authors, subject]
  properties:
    authors: {type: string, minLength: 1}
    subject: {type: string, minLength: 1}
