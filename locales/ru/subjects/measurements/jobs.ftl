measurements-job = обработка ряда измерений
measurements-job-student = коэффициент Стьюдента для n = { $n } (f = { $f }) и P = { $P }
measurements-job-grubbs = критерий Граббса для n = { $n }
measurements-job-interval = доверительный интервал среднего для n = { $n } и P = { $P }
measurements-job-by-student = ε = t·S/√n = { $factor }·{ $spread }/√{ $n } = { $bound }; S — СКО отдельного отсчёта, t — коэффициент Стьюдента.
measurements-job-by-student-of-mean = ε = t·Sср = { $factor }·{ $spread } = { $bound }; Sср — СКО среднего, t — коэффициент Стьюдента.
measurements-job-by-normal = ε = z·σ/√n = { $factor }·{ $spread }/√{ $n } = { $bound }; σ отдельного отсчёта известно заранее, поэтому z берут из нормального закона.
measurements-job-by-normal-of-mean = ε = z·σср = { $factor }·{ $spread } = { $bound }; σ среднего известно заранее, поэтому z берут из нормального закона.
measurements-job-count = Число отсчётов должно быть целым, от { $least } до { $most }.
accuracy-class-job = погрешность прибора и его класс точности
accuracy-class-job-divisions = погрешность прибора при отсчёте { $pointer } из { $divisions } делений
accuracy-class-job-verified = класс прибора со шкалой { $scale } по его наибольшей погрешности { $error }
accuracy-class-job-earned = Класс точности { $earned }: ближайший в ряду ГОСТ 8.401, который не меньше γ.
accuracy-class-job-reduced = γ = 100·Δ/XN = 100·{ $error }/{ $XN } = { $reduced } %
accuracy-class-job-made = По ряду стрелочных электроизмерительных приборов это класс { $made }.
accuracy-class-job-or-chosen = Если же прибор выбирают, а эта погрешность — допустимая, нужен класс { $needed } или точнее.
accuracy-class-job-meets = Классу { $stated } прибор { $meets ->
        [1] соответствует
       *[0] не соответствует
    }.
measurements-job-corrected = обработка ряда измерений; к каждому отсчёту прибавлена поправка { $correction }
measurements-job-correction = отсчёт с поправкой { $correction }
measurements-job-one = Исправленный результат: { $value }
measurements-job-which-unit = Поправка дана в { $unit }, а единица отсчётов не указана. Напишите её после последнего отсчёта.
measurements-job-sigma = По правилу трёх сигм { $count ->
        [0] промахов нет, если считать S по всему ряду
        [1] промах: { $values }
       *[other] промахи: { $values }
    }.
measurements-job-sigma-sum = { $counted ->
        [1] По всему ряду
       *[0] Если, как в части методичек, считать среднее и S без сомнительного отсчёта
    }: |{ $suspect } − xср| = { $off } { $gross ->
        [1] > 3S = { $limit }, это промах
       *[0] ≤ 3S = { $limit }, это не промах
    }.
measurements-job-sigma-short = При n ≤ 10 это правило по всему ряду не обнаруживает ни одного промаха.
measurements-job-standard = По ГОСТ Р 8.736-2011:
measurements-job-no-test = Названного критерия у меня нет. Ниже проверка по критерию Граббса (ГОСТ Р 8.736-2011); ваш может дать другой вывод.
measurements-job-round = округление результата измерения
measurements-job-rule = В погрешности оставляют две значащие цифры, если первая — 1, 2 или 3, иначе одну. Значение округляют до того же разряда.
measurements-job-by-rule = По правилам записи результата: { $result }.
measurements-job-shorter = В части методичек после тройки второй цифры не пишут: { $result }.
measurements-job-against = погрешность показания { $shown } при действительном значении { $true }
measurements-job-absolute = Абсолютная погрешность Δ = x − xд = { $value }.
measurements-job-relative-to-true = Относительная δ = 100·Δ/xд = { $value } %.
measurements-job-reduced = Приведённая γ = 100·Δ/XN = { $value } % при XN = { $XN }.
measurements-job-to-add = Поправка равна −Δ = { $value }.
measurements-job-error-of = погрешность значения { $value }
measurements-job-forms = Абсолютная погрешность Δ = ±{ $error }; относительная δ = 100·Δ/x = ±{ $share } %.
accuracy-class-job-interval-of = цена деления шкалы { $scale }
accuracy-class-job-interval = Цена деления: { $span }/{ $count } = { $value }.
accuracy-class-job-pointer = Показание на делении { $count }: { $value }.
measurements-job-error-on = погрешность прибора со шкалой { $scale }
measurements-job-compared = сравнение измерений по относительной погрешности
measurements-job-finer = { $which ->
        [1] Точнее первое измерение
        [2] Точнее второе измерение
       *[0] Точность одинакова
    }.
measurements-job-systematic = граница суммы систематических погрешностей при P = { $P }
measurements-job-by-root = Θ = k·√Σθ² = { $value } при k = { $k } (ГОСТ Р 8.736-2011).
measurements-job-by-sum = Θ = Σθ = { $value }: две погрешности складывают арифметически (ГОСТ Р 8.736-2011).
accuracy-class-job-is-reduced = Предел приведённой погрешности равен классу: γ = ±{ $value } %.
measurements-job-mean-of = СКО среднего из { $n } отсчётов
measurements-job-of-mean = Sср = S/√n = { $spread }/√{ $n } = { $value }.
