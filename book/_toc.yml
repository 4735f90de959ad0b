format: jb-book
root: index
parts:
  - caption: The papers
    chapters:
      - file: lifsey
        sections: [{file: lifsey_equations}, {file: lifsey_table}]
      - file: iyer_singh
        sections: [{file: iyer_singh_equations}, {file: iyer_singh_appendix}, {file: iyer_singh_corrected}]
      - file: bhattacharyya
        sections: [{file: bhattacharyya_equations}]
      - file: saran_pushkarna
        sections: [{file: saran_pushkarna_equations}, {file: saran_pushkarna_tables}]
      - file: harrell_sen
        sections: [{file: harrell_sen_equations}]
  - caption: What we found
    chapters:
      - file: errata
      - file: questions
  - caption: Your own data
    chapters:
      - file: recipes
      - file: reference
      - file: intervals
      - file: api
        sections: [{file: api_results}, {file: api_planning}, {file: api_distributions}]
  - caption: How we checked
    chapters:
      - file: verdicts
      - file: proofs
      - file: claims
      - file: equations
      - file: provenance
      - file: bibliography
