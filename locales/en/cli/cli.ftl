file-unwritable = Cannot write the file { $path }: { $cause }.
file-unreadable = Cannot read the file { $path }: { $cause }.

solve-no-task = Name a task: dopusk solve fit "fit=20 H7/e8". The tasks are: { $known }.
solve-which-in-file =
    The file can be read in several ways. Name the one you want:
    { $options }
solve-other-readings = The file is read as it stands. It can also be read otherwise:
    { $options }
solve-unnamed = The value “{ $text }” has no name. Write name=value, such as "fit=20 H7/e8".
solve-repeated = { $name }= is given twice.
solve-input = { $name }: { $cause }
solve-figure-format = A figure's file name must end in .png, .svg or .pdf, but it is “{ $path }”.
font-missing = The drafting font osifont is not installed, so the drawings are lettered in DejaVu Sans and not to GOST 2.304. On Debian and Ubuntu: apt install fonts-osifont. Elsewhere, install osifont.ttf from github.com/hikikomori82/osifont.
solve-figure-shared = The figure needs a file of its own: { $path } is already named for a paper.
solve-no-figure = This solution has no figure.
solve-batch-alone = --batch reads its tasks from standard input, and takes no task, inputs or files in the command.
batch-encoding = The line is not in UTF-8. Save the file as UTF-8.
batch-not-json = The line is not JSON: { $cause }.
batch-shape = Expected an object with task (a string) and inputs (an object).
