"""Files of objective vectors, as other tools, spreadsheets and this library write them.

A file is read right, or refused. Whatever could change a score and cannot be told from the file is
a ValueError, which names the place and the field of `layout.Layout` that settles it.

Start with `formats`, which tells a file's kind. A CSV file then takes this way:

1. `content` unpacks and decodes it, `text` splits it into cells, and `headers` makes a `table`.
2. `objectives` picks the columns, `rows` the rows that count, and `runs` groups them.
3. `ambiguity` refuses what is left unexplained, and `numerals` reads the numbers.

`json_rows`, `workbooks`, `arrays` and `matlab` replace step 1 for their formats, `moea_framework`
reads that tool's metadata, and `headings` knows what a column's name means.
"""
