## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-cone = конус, конический, конусный, коническая пробка, допуски углов, угловые допуски
words-about-cone = конусность, морзе, конус морзе, уклон
words-cone-angle = угол, угла, углы, градус
words-cone-taper = конусность, конус, конуса
words-cone-slope = уклон
words-cone-morse = морзе
words-cone-grade = степень точности, степень
words-cone-large = большой диаметр, больший диаметр, "больший"
words-cone-small = малый диаметр, меньший диаметр, "меньший"
words-cone-length = расстояние между ними, расстояние между основаниями, расстояние между сечениями
words-proviso-cone = базорасстояние, синусная линейка, синусной, на расстоянии
words-harmless-cones =
    при вершине, полный угол, основание, большого, малого, меньшего, большего, усеченный, наружный, внутренний,
    инструментальный, минутах, секундах, угловых, линейных, единицах
words-cone-slide = салазки, суппорт, повернуть, поворот
words-short-cone = угол, углы
