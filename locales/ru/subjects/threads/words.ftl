## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-thread = резьба, резьбовой, резьбовое соединение
words-about-thread = болт, гайка, гаек, винт, шпилька, метчик
words-thread-pitch = шаг, крупный шаг, мелкий шаг
words-thread-pitch-diameter = средний диаметр, средний, "d2"
words-thread-minor = внутренний диаметр, внутренний, "d1"
words-thread-major = наружный диаметр, внешний диаметр, наружный, "наружного"
words-thread-drill = сверло, сверлить, просверлить, отверстие под
words-thread-engagement = свинчивание, длина свинчивания
words-thread-virtual = приведенный, диаметральная компенсация
words-thread-measured = измерение, измерены, контроль
words-thread-pitch-error = погрешность шага, отклонение шага, ошибка шага
words-thread-angle-error = половина угла, половины угла профиля, угол профиля, угла профиля, угла наклона
words-thread-bolt = болт, винт, шпилька, наружная резьба
words-thread-nut = гайка, гаек, внутренняя резьба
words-harmless-threads =
    метрическая, левая, правая, наружная резьба, внутренняя резьба, крепежная, погрешность, накопленная,
    сторона, профиль резьбы, обозначение, степень точности, основные размеры, поле допуска, группа, длин, мелкая
words-thread-fine = мелкий шаг, мелкая
