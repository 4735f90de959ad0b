type: object
additionalProperties: false
required: [seed, replicates, comparison_replicates, staged_replicates, fit_replicates]
properties:
  seed: {type: integer, minimum: 0}
  replicates: {type: integer, minimum: 10000, maximum: 1000000000, multipleOf: 10000}
  comparison_replicates: {type: integer, minimum: 100, maximum: 100000000}
  staged_replicates: {type: integer, minimum: 100, maximum: 1000000}
  fit_replicates: {type: integer, minimum: 100, maximum: 1000000}
