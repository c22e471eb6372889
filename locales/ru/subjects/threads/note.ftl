formal-task-thread = Допуски и предельные размеры резьбового соединения
aim-thread = Рассматривается метрическая резьба. Её посадку определяют поля допусков среднего диаметра.
    .find = Требуется:
        установить шаг, поля допусков и номинальные диаметры резьбы
        найти отклонения и предельные размеры диаметров
        построить профиль резьбы с полями допусков
formal-thread-heading-designation = Обозначение резьбы
thread-paper-designation = Обозначение { $thread } читается так:
thread-paper-classes = Класс точности — { $quality }, длина свинчивания — { $engagement }. Для этих условий по ГОСТ 16093-2004 выбираем поле допуска гайки { $nut } и поле допуска болта { $bolt }.
stated-thread-designation = Записываем обозначение соединения: { $value }.
stated-thread-group = Длина свинчивания { $length } мм при границах нормальной от { $over } до { $up_to } мм относится к группе { $value }.
lead-thread-d2 = Номинальные средний и внутренний диаметры, общие для наружной и внутренней резьбы, определяем
lead-thread-d1 = { lead-thread-d2 }
lead-thread-limit = Подставляя отклонения в миллиметрах, определяем предельные диаметры { $part }
lead-thread-deviation = Определяем { $limit ->
        [max] верхние
       *[min] нижние
    } отклонения диаметров { $part }
formal-thread-es = Верхнее (основное) отклонение болта
formal-thread-EI = Нижнее (основное) отклонение гайки
formal-thread-pitch-tolerance = Допуск { $diameter } { $part }
formal-thread-crest-tolerance = { formal-thread-pitch-tolerance }
thread-where-d = номинальный наружный диаметр резьбы, мм
thread-where-tolerance = допуск { $symbol ->
        [Td] наружного диаметра наружной резьбы
        [Td2] среднего диаметра наружной резьбы
       *[TD1] внутреннего диаметра внутренней резьбы
    }, мкм
thread-where-D = номинальный наружный диаметр гайки, равный d, мм
thread-where-D2 = номинальный средний диаметр гайки, равный d2, мм
thread-where-D1 = номинальный внутренний диаметр гайки, равный d1, мм
thread-where-es = верхнее (основное) отклонение наружной резьбы, { $unit }
thread-where-EI = нижнее (основное) отклонение внутренней резьбы, { $unit }
thread-where-profile = коэффициенты профиля с углом 60°
thread-paper-heading-sizes = Предельные размеры резьбы
thread-paper-sizes = Предельные размеры резьбы { $thread }
lead-thread-paper-sizes = Отклонения и предельные размеры сведены в таблицу { $number }. Прочерк означает, что предел не нормируется.
thread-paper-column-diameter = Диаметр
thread-paper-column-tolerance = Допуск, мкм
lead-thread-figure = Профиль резьбы с полями допусков показан на рисунке { $number }.
lead-thread-heading-groups = Поля допусков сортировочных групп показаны на рисунке { $number }.
thread-paper-result = Для резьбы { $thread } определены отклонения и предельные размеры наружного, среднего и внутреннего диаметров.
thread-paper-clearance = По среднему диаметру она образует посадку с зазором.
thread-paper-transition = По среднему диаметру она образует переходную посадку.
thread-paper-interference = По среднему диаметру она образует посадку с натягом.
taken-also-thread-four-places = С коэффициентом, округлённым до четырёх знаков, получаем { $value }; с этим значением и продолжаем расчёт.
