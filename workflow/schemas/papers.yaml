type: object
additionalProperties:
  type: object
  additionalProperties: false
  required: [authors, subject]
  properties:
    authors: {type: string, minLength: 1}
    subject: {type: string, minLength: 1}
    offers: {type: string, minLength: 1}
    reproduces: {type: string, minLength: 1}
    right: {type: string, minLength: 1}
    use: {type: string, minLength: 1}
