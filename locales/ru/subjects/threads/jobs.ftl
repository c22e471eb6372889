thread-job = резьба { $thread }
thread-job-pitches = шаг резьбы M{ $d }
thread-job-classes = поле допуска резьбы { $classes }
thread-job-coarse = Крупный шаг P = { $pitch } мм; в обозначении его не пишут.
thread-job-no-coarse = Крупного шага у этого диаметра нет.
thread-job-fine = Мелкие шаги: { $pitches } мм.
thread-job-drill = Сверло обычно берут около d − P = { $drill } мм. Внутренний диаметр гайки должен выйти в пределах:
thread-job-class = { $field } — поле допуска { $part ->
        [nut] гайки: { $middle } на средний диаметр, { $crest } на внутренний
       *[bolt] болта: { $middle } на средний диаметр, { $crest } на наружный
    }. Цифра — степень точности, буква — основное отклонение.
thread-job-which = Для какой резьбы? Например, M10 или M16×1,5.
thread-job-good = { $nut ->
        [1] годна ли гайка
       *[0] годен ли болт
    } { $thread }
thread-job-verdict = По измеренным диаметрам { $nut ->
        [1] гайка { $good ->
            [1] годна
           *[0] не годна
        }
       *[0] болт { $good ->
            [1] годен
           *[0] не годен
        }
    }.
thread-job-virtual = Приведённый средний диаметр { $nut ->
        [1] D2 − (fP + fα)
       *[0] d2 + fP + fα
    } = { $value } мм, где fP = 1,732·δP = { $fP } мкм и fα = 0,36·P·δ(α/2) = { $fa } мкм.
thread-job-no-errors = Погрешности шага и угла профиля не даны и приняты за ноль.
thread-job-group = Длина свинчивания { $length } мм — группа { $group }. Нормальная, N, — свыше { $least } до { $most } мм.
