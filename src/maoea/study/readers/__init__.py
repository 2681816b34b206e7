"""Files of objective vectors, as other tools, spreadsheets and this library write them.

Start with `formats`, which tells a file's kind. A CSV file then takes this way:

1. `content` unpacks the bytes, limits their size, and decodes them.
2. `text` splits the lines into cells, and `headers` finds the header. That gives a `table.Table`.
3. `runs` makes runs of the table. It asks `columns` for the objectives, and `feasibility` for the
   rows that count. `names` knows what headings mean.

`json_rows`, `workbooks`, `arrays` and `matlab` replace step 2 for their formats, and
`moea_framework` reads the metadata in that tool's text. `layout` holds what the user says about a
file, and checks what the file says about its problem.
A doubt is a warning, and a fault is a ValueError. Both start with the file.
"""

from maoea.study.readers.formats import read_runs
from maoea.study.readers.layout import Layout

__all__ = ["Layout", "read_runs"]
