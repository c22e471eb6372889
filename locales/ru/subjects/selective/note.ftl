formal-task-selective = Расчёт селективной сборки
aim-selective = Детали изготавливают с экономичными допусками, сортируют на размерные группы и собирают отверстия с валами одноимённой группы.
    .find = Требуется:
        найти предельные отклонения и характеристики посадки без сортировки
        определить групповые допуски и составить карту сортировки
        построить схему полей допусков с размерными группами
lead-selective-least = По наиболее жёсткому из условий определяем расчётное число групп
stated-selective-groups = Округляя вверх, принимаем число групп { $symbol } = { $value }.
stated-selective-groups-by-tolerance = Округляя вверх, принимаем число групп { $symbol } = { $value }.
lead-selective-tolerance = Определяем групповые допуски отверстия и вала
lead-selective-deviation = Определяем предельные отклонения отверстия и вала в этой группе
lead-selective-gap = Определяем предельные характеристики посадки в этой группе
lead-selective-overall = По крайним группам определяем предельные характеристики для всех соединений
selective-where-number = номер группы
selective-paper-table = Карта сортировки
lead-selective-paper-table = Так же рассчитываем каждую группу; результаты сведены в таблицу { $number }.
selective-paper-group = Группа
selective-paper-deviations = Отклонения, мкм
selective-paper-sizes = Размеры, мм
selective-paper-gaps = { $kinds ->
        [S] Зазоры
        [N] Натяги
       *[both] Зазоры и натяги
    }, мкм
selective-paper-within = Соединения всех групп должны удовлетворять условиям
    .met = Условия выполняются.
    .unmet = Условия выполняются не все.
lead-selective-figure = Поля допусков с размерными группами показаны на рисунке { $number }.
selective-paper-result = Для соединения { $fit } при числе групп n = { $count } { $kind ->
        [clearance] зазор составляет от { $second } до { $first } мкм
        [interference] натяг составляет от { $second } до { $first } мкм
       *[transition] зазор не превышает { $first } мкм, а натяг — { $second } мкм
    }.
selective-where-deviation = { $name ->
        [ES] верхнее отклонение отверстия
        [EI] нижнее отклонение отверстия
        [es] верхнее отклонение вала
       *[ei] нижнее отклонение вала
    } в группе { $number }, мкм
