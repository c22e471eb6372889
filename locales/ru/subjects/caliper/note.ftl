formal-task-caliper = Измерение линейных размеров
aim-caliper = Показание штангенциркуля или микрометра складывается из отсчёта по основной шкале и долей миллиметра по нониусу или барабану.
    .find = { $judged ->
        [part] Требуется снять по шкалам показания прибора для каждого размера, сравнить их с предельными размерами и дать заключение о годности детали.
        [size] Требуется найти по отсчётам показание прибора, сравнить его с предельными размерами и дать заключение о годности.
       *[none] Требуется найти по отсчётам показание прибора.
    }
caliper-paper-heading-part = Измеряемая деталь
caliper-paper-instrument = { $instrument ->
        [micrometer] Измерения выполнены гладким микрометром.
       *[vernier] Измерения выполнены штангенциркулем.
    }
caliper-where-nominal = номинальный размер, мм
caliper-where-division = цена деления, мм
lead-caliper-sketch = Эскиз детали с результатами измерений показан на рисунке { $number }.
lead-caliper-feature = Положение шкал при этом измерении показано на рисунке { $number }.
lead-caliper-figure = Положение шкал показано на рисунке { $number }.
lead-caliper-micrometer-figure = { lead-caliper-figure }
caliper-paper-result = Размеры детали измерены и сопоставлены с предельными.
why-caliper = { paper-why-measuring }
    .skill = { paper-why-measuring.skill }
caliper-sheet-scales = Отсчёт по шкалам
