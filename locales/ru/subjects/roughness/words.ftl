## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-roughness = шероховатость, профилограмма, чистота поверхности
words-roughness-corner = "углу", угол чертежа
words-roughness-tick = галочка в скобках, знак в скобках, скобки
words-roughness-peaks = выступ, вершина
words-roughness-valleys = впадина
words-roughness-magnification = вертикальное увеличение, увеличение
words-roughness-ordinates = ордината, отклонения профиля
words-roughness-measured = получено, измерение, контроль, профилометр
words-harmless-roughness =
    высота, глубина, профиль, неровности, средняя линия, по десяти точкам, среднее арифметическое отклонение,
    базовая длина, знак, галочка, обозначение, точка, "Rmax", пять, пяти, десяти, расстояние, высших, низших,
    точек
words-roughness-base-line = базовая линия, параллельная средней, параллельной средней
