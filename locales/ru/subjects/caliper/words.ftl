## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-caliper = штангенциркуль, штангель, штанген, "шц"
words-about-caliper = нониус
words-caliper-division = деление, штрих, риска, нониус, совпал
words-caliper-main = основная шкала, штанга, шкала, целых
words-caliper-interval = цена деления, точность, точность отсчета, нуль, ноль, нулевой штрих, показание
words-caliper-thimble = барабан
words-caliper-sleeve = стебель, стебле, стеблю
words-caliper-half = полумиллиметровая, полмиллиметра, половина, половинная, половинка, верхняя риска, верхний штрих, верхнее деление, еще риска, еще одна риска, еще штрих, еще один штрих, дополнительная, промежуточная
words-caliper-micrometer = микрометр
words-caliper-closed = сведенных, сомкнутых, нулевое показание, погрешность нуля, смещение нуля, ошибка нуля
words-caliper-makes = величина отсчета, цена деления нониуса, точность нониуса, отсчет по нониусу
words-harmless-caliper =
    совпадает, совпал, отсчет, показание, прошел, стоит, находится, виден, открыт, продольная линия, против,
    штрих, риска, деление, пятки, губки, цена деления
words-short-caliper = микрометр
