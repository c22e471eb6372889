## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-geometry = допуски формы и расположения, форма и расположение, геометрические допуски, геометрия
words-geometry-form = допуск формы
words-geometry-cylindricity = цилиндричность, нецилиндричность
words-geometry-roundness = круглость, некруглость, овальность
words-geometry-profile = профиль продольного сечения, конусообразность, бочкообразность, седлообразность
words-geometry-flatness = плоскостность, неплоскостность
words-geometry-straightness = прямолинейность
words-geometry-parallelism = параллельность
words-geometry-perpendicularity = перпендикулярность
words-geometry-inclination = допуск наклона
words-geometry-axial-runout = торцовое биение, торцевое биение, осевое биение, биение торца
words-geometry-total-axial-runout = полное торцовое биение, полное торцевое биение
words-geometry-radial-runout = радиальное биение
words-geometry-total-radial-runout = полное радиальное биение
words-geometry-coaxiality = соосность, несоосность
words-geometry-symmetry = симметричность
words-geometry-intersection = пересечение осей
words-geometry-radius = в радиусном выражении, радиусное
words-geometry-radii = радиус, радиусы
words-geometry-eccentricity = эксцентриситет
words-proviso-geometry = радиус, эксцентриситет
words-geometry-grade = степень, степень точности
words-geometry-level = уровень, уровень точности, геометрическая точность, относительная геометрическая точность
words-geometry-level-A = нормальный уровень, нормальная геометрическая точность, нормальная относительная
words-geometry-level-B = повышенный
words-geometry-level-C = высокий уровень, высокая геометрическая точность, высокая относительная
words-geometry-general = общий допуск, неуказанные отклонения, неуказанные предельные отклонения, неуказанный допуск, свободный размер
words-geometry-class = класс, класс точности
words-geometry-class-f = "точный", "точного", "точному", "точном"
words-geometry-class-m = средний
words-geometry-class-c = грубый
words-geometry-class-v = очень грубый
words-geometry-element-edge = фаска, радиус, скругление
words-geometry-element-angle = угол, угла, угловой
words-geometry-dependent = зависимый допуск, зависимый, требование максимума материала
words-geometry-position = позиционный допуск, допуск расположения
words-geometry-width = ширина
words-geometry-step = уступ, "глубина", "глубины", "глубиной", межосевое, расстояние, фаска, радиус
words-geometry-form-deviation = отклонение формы, погрешность формы
words-geometry-oval = овальность
words-geometry-taper = конусообразность
words-geometry-barrel = бочкообразность
words-geometry-saddle = седлообразность
words-geometry-indicator = индикатор, индикаторная головка, измерительная головка
words-geometry-runout = биение
words-harmless-geometry =
    сечение, поперечное, продольное, взаимно перпендикулярных, направление, по краям, в середине, на концах,
    крайних, среднем, форма, вид, относительно, база, базовой, общей оси, в центрах, вращение, оборот,
    показание, плоскость, торец, плита, отклонение, концах, профиль, два, две, двух, три, трех, четырех
words-geometry-crosswise =
    взаимно перпендикулярных, перпендикулярных направлениях, перпендикулярных плоскостях, перпендикулярных
    диаметра
words-short-geometry = форма, расположение, допуски формы
