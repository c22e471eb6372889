## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-spline =
    шлиц, шлицы, шлицев, шлицевой, шлицевое, шлицевая, шлицевые, шлицевых, шлицевого, прямобочные
words-spline-outer = наружный, внешний
words-spline-teeth = зубьев, зубья, зуба, число зубьев
words-spline-sliding-yes = подвижное
words-spline-sliding-no = неподвижное
words-spline-series-light = легкая
words-spline-series-medium = средняя
words-spline-series-heavy = тяжелая
words-harmless-splines =
    центрирование, центрирующий, нецентрирующий, центрируется, внутренний, наружный, боковые стороны, зуб,
    впадина, паз, ширина, серия, число, обозначение, предельные размеры
