export const HELP = `\
Check a CSV, TSV, fixed-width, JSON, Excel (xlsx) or Parquet file, and see which
cell is wrong and why.

Usage:
  tamis check FILE... [options]   Check files. A FILE of - is standard input
  tamis check FOLDER --schema dataset.ts [options]
                                  Check related files, and the keys between them
  tamis check datapackage.json    Check a Frictionless Data Package
  tamis infer FILE [options]      Print a schema that fits the file

For a file that you have never seen:
  tamis check orders.csv
  tamis infer --strict orders.csv > schema.ts
  tamis check orders.csv --schema schema.ts --valid clean.csv --html report.html

Options of check:
  --schema FILE          A module whose default export is a RowParser, a
                         MultiRowParser or a Dataset; or a Table Schema or a
                         Data Package in a .json file.
                         Without it, check the structure, warn of suspect cells
                         and show what each column holds
  --json                 Print the report as one line of JSON per file,
                         or as one for a whole dataset
  --reporter NAME        Print it as text (the default), as annotations for
                         GitHub Actions (github) or as JUnit XML (junit)
  --valid OUT            Write the valid rows, parsed, to a .csv, .tsv or .jsonl
                         file, or as JSON Lines to standard output (-)
  --rejects OUT          Write every issue with its record, in the same formats
  --passed OUT           Copy the valid records byte for byte, under the input's
                         own header, so that the same schema reads them. Those
                         of a workbook or a Parquet file are written as CSV
  --failed OUT           Copy the rejected records in the same way. For
                         several tables, these two and --valid take a name
                         with {table} or {file} in it, such as 'out/{file}'
  --no-escape-formulas   Put no ' before text such as =A1 in .csv and .tsv
  --html OUT             Write the report as one web page
  --no-hints             Leave out advice that is meant for the schema's author
  --max-rejected N       Pass a file with at most N rejected rows, or N%
  --max-warnings N       Fail a file with more than N warnings
  --min-rows N           Fail a file with fewer than N rows
  --stop-on-error N      Stop once more than N rows are rejected
  --max-issues N         How many issues --json lists (default: 1000)
  --extra-columns WHAT   ignore or reject columns that the schema does not name

Options of infer:
  --strict               Print the schema that most rows follow, so that check
                         rejects the odd ones. Without it, every row passes
  --table-schema         Print a Frictionless Table Schema, and not a module

How the file is written (detected unless the schema or a flag says so):
  --sheet NAME           The sheet of a workbook (default: the first with data)
  --format FORMAT        delimited, fixed-width or json
  --delimiter TEXT       What stands between cells; tab or '\\t' for a tab
  --quote CHAR           What stands around cells; none for no quoting
  --escape CHAR          What makes a quote or a delimiter plain text
  --dump                 A PostgreSQL or MySQL dump: tabs, \\N, \\n, \\t and \\\\
  --[no-]excel-text      Read ="0012" as 0012
  --record-path KEY      The array in a JSON object, such as data or page.items
  --record-length N      Cut a fixed-width file that has no line ends
  --comment TEXT         Skip the lines that begin with this
  --encoding NAME        Such as utf-8, windows-1252 or shift_jis
  --skip-lines N         Skip N lines at the top
  --footer-lines N       Skip N lines at the end
  --footer-start TEXT    Skip those only from one that begins with this
  --[no-]units-row       Skip the row under the header
  --[no-]header          Whether the first record names the columns
  --widths 5,12,8        The columns of a fixed-width file that has no schema
  --width-unit UNIT      Count fixed widths in characters or bytes
  --short-rows WHAT      reject or pad rows that end early
  --long-rows WHAT       reject or truncate rows that have cells to spare
  --keep-empty-text      Read "" as empty text, and not as "no value"
  --null-values A,B      Texts that mean "no value"
  --negative STYLE       How negative numbers are marked: minus, unicode-minus,
                         trailing-minus, parentheses, CR or DR
  --two-digit-year-start YEAR
                         The first year that %y covers (default: 1969)
  --max-record-length N  The longest record, in characters (default: 16777216)
  --no-detect            Assume UTF-8, commas, plain numbers and ISO dates
  --no-compile           Generate no code at run time

  -h, --help             Show this help
  -V, --version          Show the version

Exit status: 0 valid, 1 the data has issues, 2 the check could not be made.
`;
