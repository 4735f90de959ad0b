"""Builds the book and the article from the results. It computes no reproduced number.

- `build` fills the templates of book/ with `pages`, runs Jupyter Book, and adds the `search` index,
  the `rule_graph` and the downloads that `links` collected. `article` does the like for the PDF.
- `former_addresses` keeps the links into earlier releases' books working.
- Both read through `results`, fill in the findings with `prose`, and count with `tally`.
- `numbers` and `cells` format what they show.
- `overview` draws figures, one of them with `tail_errors`, and `notebooks` and `examples` run code
  for the pages. Those three are jobs of their own.
"""
