file-unwritable = Не удаётся записать файл { $path }: { $cause }.
file-unreadable = Не удаётся прочитать файл { $path }: { $cause }.

solve-no-task = Назовите задачу: dopusk solve fit "fit=20 H7/e8". Задачи: { $known }.
solve-which-in-file =
    Файл можно прочитать по-разному. Укажите, как:
    { $options }
solve-other-readings = Файл прочитан как он записан. Его можно прочитать и иначе:
    { $options }
solve-unnamed = У значения «{ $text }» нет имени. Пишите имя=значение, например "fit=20 H7/e8".
solve-repeated = Значение { $name }= задано дважды.
solve-input = { $name }: { $cause }
solve-figure-format = Имя файла для рисунка должно оканчиваться на .png, .svg или .pdf, а задано «{ $path }».
font-missing = Чертёжный шрифт osifont не установлен, поэтому надписи на чертежах сделаны шрифтом DejaVu Sans, а не по ГОСТ 2.304. В Debian и Ubuntu: apt install fonts-osifont. В других системах установите osifont.ttf с github.com/hikikomori82/osifont.
solve-figure-shared = Рисунку нужен свой файл: в { $path } уже пишется другой документ.
solve-no-figure = У этого решения нет рисунка.
solve-batch-alone = С --batch задачи читаются со стандартного ввода; задачу, данные и файлы в команде указывать нельзя.
batch-encoding = Строка не в кодировке UTF-8. Сохраните файл в UTF-8.
batch-not-json = Строка не читается как JSON: { $cause }.
batch-shape = Нужен объект с полями task (строка) и inputs (объект).
