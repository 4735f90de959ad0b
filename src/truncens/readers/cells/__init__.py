"""The first stage of reading: from a file's bytes to the text of each cell.

`source.open_source` tells a text file from a workbook. Either kind of source then gives its rows
in `blocks`. Later stages ask which kind they have only where the two really differ: a text file
has a delimiter to be found, and a workbook has sheets, hidden rows and merged cells.

- `text` decodes a text file, and splits it at a given delimiter.
- `workbook` chooses a sheet, and gives each cell as its user sees it. For that, `number_formats`
  applies a cell's format, and `sheet_markup` finds the hidden rows and the merged cells.
"""
