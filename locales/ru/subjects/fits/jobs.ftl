## How a sentence was read

fit-job-all = все значения для { $subject }
fit-job-some = { $what } для { $subject }
fit-job-asked-tolerance = допуск
fit-job-asked-deviation = предельные отклонения
fit-job-asked-limits = предельные размеры
fit-job-asked-clearance = зазоры
fit-job-asked-interference = натяги
fit-job-asked-fit-tolerance = допуск посадки
fit-job-asked-kind = характер посадки
fit-job-asked-class = поле допуска
fit-job-decode = что означает { $subject }
fit-job-good = годна ли деталь { $subject }
fit-job-good-alone = годна ли деталь
fit-job-it-of = допуск { $name } для размера { $size } мм
fit-job-grade-of = квалитет допуска { $tolerance } мкм для размера { $size } мм
fit-job-fundamental = основное отклонение { $letter } для размера { $size } мм
fit-job-step-of = интервал для размера { $size } мм
fit-job-size = размер { $size } мм
fit-job-table = посадки квалитета { $grade }
fit-job-choice = выбор посадки
fit-job-choice-shaft = выбор посадки в системе вала
fit-job-no-shaft-basis = В системе вала ни одна рекомендуемая посадка не подходит.
fit-job-values = посадка по допускам, зазорам и натягам
fit-job-actual = зазор или натяг при отверстии { $hole } и вале { $shaft } мм
fit-job-equivalent = одноимённая посадка для { $subject }

## Answers

fit-job-nominal = { $size } — номинальный размер, мм.
fit-job-class = { $field } — поле допуска { $side ->
        [hole] отверстия (буква прописная)
       *[shaft] вала (буква строчная)
    }: основное отклонение { $letter }, квалитет { $grade }.
fit-job-limits = Отклонения: верхнее { $upper }, нижнее { $lower } мкм.
fit-job-drawn = На чертеже, в мм: { $size }
fit-job-no-class = Стандартного поля допуска с такими отклонениями нет.
fit-job-one-part = Это одна деталь. Зазор и натяг бывают у пары «отверстие — вал», например 45 H7/k6.
fit-job-kind-varies = Характер этой посадки зависит от размера.
fit-job-which-part = Что измерили: вал или отверстие?
fit-job-which = Для какой посадки или детали? Напишите размер с полем допуска, например 45 H7/k6 или 30 h7.
fit-job-what-size = Какой размер получился при измерении, в мм?
fit-job-grade = { $name } — стандартный допуск квалитета { $grade }. Он один для вала и отверстия и растёт с размером.
fit-job-it = { $name } = { $value } мкм ({ $mm } мм), интервал { $step } мм.
fit-job-grade-is = { $near } в интервале { $step } мм.
fit-job-grade-between = Точно такого допуска в интервале { $step } мм нет. Ближайшие: { $near }.
fit-job-step = Интервал { $step } мм: свыше первого числа, до второго включительно.
fit-job-grip = Натяг N = d − D = { $mm } мм ({ $um } мкм).
fit-job-gap = Зазор S = D − d = { $mm } мм ({ $um } мкм).
fit-job-no-equivalent = Одноимённой посадки в другой системе у неё нет.
fit-job-equivalent-is = { $fit }: буквы меняются местами, квалитеты остаются. { $kind }
fit-job-series-of = ряд { $names }
fit-job-series = { $name } — ряд { $kind ->
        [sizes] нормальных линейных размеров (ГОСТ 6636), округлённая
       *[numbers] предпочтительных чисел (ГОСТ 8032),
    } геометрическая прогрессия со знаменателем ≈ { $ratio }. Это корень степени { $count } из 10: через каждые { $count } членов число растёт в 10 раз.
fit-job-series-members = От 1 до 10: { $members }.
fit-job-related = что следует из { $given }
fit-job-actual-deviation = Действительное отклонение от номинального размера: { $values } мкм.
fit-job-middle = Середина поля допуска { $side ->
        [hole] отверстия
       *[shaft] вала
    }: отклонение { $deviation } мкм, средний размер { $size } мм.
fit-job-material = { $side ->
        [hole] Отверстие
       *[shaft] Вал
    }: предел максимума материала (проходной) { $most } мм, минимума (непроходной) { $least } мм.
fit-job-other-limit = предельный размер по другому пределу и допуску
