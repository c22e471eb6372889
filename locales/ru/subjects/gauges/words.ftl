## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-gauges = калибр, предельные калибры
words-about-gauges =
    пробка, пробок, скоба, контркалибр, проходной калибр, непроходной калибр, калибр-пробка, калибр-скоба,
    исполнительные размеры, проходной, непроходной, "пр", "НЕ"
words-gauges-plug = пробка, пробок
words-gauges-snap = скоба
words-gauges-check = контркалибр, контрольный
words-gauges-go = проходной, "пр"
words-gauges-nogo = непроходной, "НЕ"
words-gauges-worn = износ, изношенный, изнашиваться, износиться, изношена, износилась
words-gauges-drawn = исполнительный размер, контроль, проверка
words-proviso-gauges = пробка, скоба, производственный допуск, гарантированный допуск
words-harmless-gauges =
    сторона, новый, гладкий, контролировать, годность, граница, допуск на изготовление, маркировка
