format: jb-book
root: index
parts:
  - caption: Start here
    chapters:
      - file: verdicts
      - file: errata
  - caption: The papers
    chapters:
      - file: lifsey
        sections: [{file: lifsey_table}]
      - file: iyer_singh
      - file: bhattacharyya
      - file: saran_pushkarna
        sections: [{file: saran_pushkarna_tables}]
      - file: harrell_sen
  - caption: The record
    chapters:
      - file: claims
      - file: equations
      - file: provenance
      - file: bibliography
  - caption: Your own data
    chapters:
      - file: recipes
      - file: reference
      - file: intervals
