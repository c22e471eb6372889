geometry-job = допуск { $what } для { $size }
geometry-job-form = формы
geometry-job-general = общий допуск для размера { $size } мм
geometry-job-angle = общий допуск угла
geometry-job-which-side = Какова длина меньшей стороны угла, в мм?
geometry-job-dependent = зависимый допуск для { $part }
geometry-job-measured = отклонение формы по измеренным диаметрам { $diameters } мм
geometry-job-oval = овальность
geometry-job-taper = конусообразность
geometry-job-barrel = бочкообразность
geometry-job-saddle = седлообразность
geometry-job-off-form = отклонение формы
geometry-job-off-roundness = отклонение от круглости
geometry-job-off-cylindricity = отклонение от цилиндричности
geometry-job-off-profile = отклонение профиля продольного сечения
geometry-job-deviation = Δ = { $value } мкм = { $mm } мм: { $what }.
geometry-job-half = Форму оценивают по радиусу, поэтому берут полуразность крайних диаметров: ({ $most } − { $least })/2.
geometry-job-radii = отклонение формы по измеренным радиусам { $radii } мм
geometry-job-whole = Даны радиусы, поэтому берут всю разность крайних: { $most } − { $least }.
geometry-job-eccentric = радиальное биение при эксцентриситете { $value } мм
geometry-job-runout = Биение 2e = { $value } мм, если сечение круглое.
geometry-job-size-good = Все измеренные диаметры лежат в этих пределах.
geometry-job-size-bad = Не все измеренные диаметры лежат в этих пределах: брак по размеру.
geometry-job-note-hole = Отверстие или другой охватывающий размер, { $field }: { $size } +{ $value }/0 мм.
geometry-job-note-shaft = Вал или другой охватываемый размер, { $field }: { $size } 0/−{ $value } мм.
geometry-job-note-other = Уступ, глубина или расстояние (не отверстие и не вал), { $field }: { $size } ±{ $value } мм.
geometry-job-indicated = биение по показаниям индикатора
geometry-job-swing = Биение { $value } { $unit }: разность наибольшего показания, { $most }, и наименьшего, { $least }.
geometry-job-against = { $good ->
        [1] Это не больше допуска { $allowed } мм: по этому требованию деталь годна
       *[0] Это больше допуска { $allowed } мм: деталь не годна
    }.
