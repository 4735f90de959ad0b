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
  - caption: The ledgers
    chapters:
      - file: claims
      - file: equations
      - file: provenance
  - caption: Your own data
    chapters:
      - file: reference
      - file: intervals
  - caption: Citing
    chapters:
      - file: bibliography
