type: object
additionalProperties:
  type: object
  additionalProperties: false
  required: [title, id, quantity, keys, columns]
  properties:
    title: {type: string, minLength: 1}
    id: {type: string, minLength: 1}
    quantity: {type: string, minLength: 1}
    keys:
      type: object
      additionalProperties: {type: string}
    columns:
      type: object
      additionalProperties: {type: string, minLength: 1}
    panel: {type: string, minLength: 1}
    partial: {type: boolean}
