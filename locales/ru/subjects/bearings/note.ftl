## The fits of a bearing

formal-task-bearing = Расчёт и выбор посадок подшипника качения
aim-bearing = Подшипник качения воспринимает постоянную по направлению радиальную нагрузку. Посадка каждого кольца зависит от вида его нагружения.
    .find = Требуется:
        выбрать посадки внутреннего и наружного колец
        найти предельные отклонения, зазоры и натяги
        проверить радиальный зазор в подшипнике после посадки
        назначить требования к посадочным поверхностям и выполнить чертежи
formal-bearing-input-rotating = Вращающаяся деталь
formal-bearing-handbook = справочнику [@myagkov]
bearing-paper-kind = Подшипник { $code } — { $type }, класса точности { $accuracy }.
bearing-paper-loading = Вращается { $seat ->
        [shaft] вал, поэтому внутреннее кольцо нагружено циркуляционно, а наружное
       *[housing] корпус, поэтому наружное кольцо нагружено циркуляционно, а внутреннее
    } — местно. Циркуляционно нагруженное кольцо ставят по посадке с натягом или по переходной, которую выбирают по интенсивности нагрузки.
bearing-paper-K1 = При перегрузке до { $overload } принимаем динамический коэффициент посадки K1 = { $K1 } [@manual].
lead-bearing-P-R = Определяем интенсивность радиальной нагрузки
formal-bearing-excerpt-intensity = Допускаемая интенсивность нагрузки для { $seat ->
        [shaft] вала
       *[housing] корпуса
    } диаметром { $size } мм
lead-bearing-excerpt-intensity = Допускаемые значения интенсивности [@myagkov] приведены в таблице { $number }.
formal-bearing-column-field = Поле допуска
formal-bearing-column-intensity = [PR], кН/м
bearing-paper-holds = Поле допуска { $seat ->
        [shaft] вала
       *[housing] отверстия корпуса
    } выбираем по условию
    .met = Условию отвечает поле { $field }, его и принимаем.
    .unmet = Поле { $field } условию не отвечает.
stated-bearing-seat-circulating = По { $source } для найденной интенсивности принимаем поле допуска { $seat ->
        [shaft] вала
       *[housing] отверстия корпуса
    } { $value }.
formal-bearing-local-row = Для местно нагруженного кольца диаметром { $size } мм при перегрузке до { $overload } % справочник [@myagkov] рекомендует поля: { $kinds }.
stated-bearing-seat-local = Принимаем поле допуска { $seat ->
        [shaft] вала
       *[housing] отверстия корпуса
    } { $value }.
formal-bearing-seat-circulating = Поле допуска { $seat ->
        [shaft] вала
       *[housing] отверстия корпуса
    } при циркуляционном нагружении
formal-bearing-heading-ring = Посадка { $seat ->
        [shaft] внутреннего кольца на вал
       *[housing] наружного кольца в корпус
    }: { $size } { $fit }
formal-bearing-ring-upper = Верхнее отклонение { $seat ->
        [shaft] отверстия
       *[housing] наружного диаметра
    } кольца
formal-bearing-ring-lower = Нижнее отклонение { $seat ->
        [shaft] отверстия
       *[housing] наружного диаметра
    } кольца
formal-bearing-fit-kind = Соединение { $fit } — { $kind }; { $seat ->
        [shaft] отверстием в нём служит внутреннее
       *[housing] валом в нём служит наружное
    } кольцо.
bearing-paper-clearance = Натяг деформирует кольцо и уменьшает радиальный зазор. После посадки он должен остаться в пределах от 0 до { $most } мкм [@manual].
lead-bearing-d0 = Определяем приведённый { $seat ->
        [shaft] наружный диаметр внутреннего
       *[housing] внутренний диаметр наружного
    } кольца
lead-bearing-N-eff = Определяем эффективный натяг
lead-bearing-deformation = Определяем диаметральную деформацию дорожки качения
lead-bearing-S1 = Для { $group ->
        [normal] нормальной группы
       *[other] группы { $group }
    } определяем средний начальный зазор
lead-bearing-S2 = Определяем посадочный зазор
bearing-paper-verdict = Так как { $reason }, { $case ->
        [tight] зазора в подшипнике не остаётся: нужна группа с большим начальным зазором
        [loose] зазор слишком велик: нужна группа с меньшим начальным зазором
       *[fits] эта группа подходит
    }.
formal-bearing-group-beyond = Группы 8 недостаточно, поэтому взята группа 9, последняя в ГОСТ 24810.
formal-bearing-summary-group = Принимаем подшипник с { $group ->
        [normal] нормальной группой зазора
       *[other] группой зазора { $group }
    }; его обозначение — { $code }.
formal-bearing-heading-drawing = Требования к посадочным поверхностям
bearing-paper-seat = { $what ->
        [shaft] Шейка вала
        [housing] Отверстие корпуса
       *[spigot] Поясок крышки
    }
bearing-paper-seats = Посадочные диаметры
lead-bearing-paper-seats = Диаметры, которые указываем на чертежах деталей, сведены в таблицу { $number }. Центрирующему пояску крышки назначаем поле d10 [@manual].
bearing-paper-form = Допуск формы { $seat ->
        [shaft] шейки вала
       *[housing] отверстия корпуса
    }
lead-bearing-paper-form = Допуски круглости и профиля продольного сечения по ГОСТ 3325 составляют четверть допуска размера. Определяем их
bearing-paper-symbol-form = T{ $seat ->
        [shaft] фв
       *[housing] фк
    }
bearing-paper-geometry = Допуски формы и расположения
lead-bearing-paper-geometry = Для чертежей принимаем из ряда ГОСТ 24643 ближайшие значения, не превышающие расчётных (таблица { $number }).
bearing-paper-runouts = По ГОСТ 3325 допуск торцового биения заплечика равен { $shaft } мкм у вала и { $housing } мкм у корпуса.
bearing-paper-row-form = Допуск круглости и профиля продольного сечения, мм
bearing-paper-row-runout = Допуск торцового биения заплечика, мм
bearing-paper-column-what = Параметр
bearing-paper-of = { $seat ->
        [shaft] Вал
       *[housing] Корпус
    }
formal-bearing-table-roughness = Шероховатость поверхностей Ra, мкм
lead-bearing-table-roughness = Шероховатость поверхностей назначаем по ГОСТ 3325 (таблица { $number }).
formal-bearing-table-groove = Канавки для выхода шлифовального круга, мм
lead-bearing-table-groove = У заплечиков выполняем канавки по ГОСТ 8820 (таблица { $number }).
lead-bearing-table-shoulder = Наименьший диаметр заплечика вала, наибольший диаметр заплечика корпуса и наибольший радиус галтели, которую можно сделать вместо канавки, зависят от фаски подшипника (таблица { $number }).
formal-bearing-table-shoulder = Предельные размеры заплечиков и галтелей, мм
bearing-paper-shoulders = Принимаем диаметр заплечика вала { $shaft } мм и диаметр отверстия в заплечике корпуса { $housing } мм.
lead-bearing-figure-fits = Поля допусков обеих посадок показаны на рисунке { $number }.
lead-bearing-figure-unit = Обозначение посадок на чертеже узла показано на рисунке { $number }.
bearing-paper-result = Принят подшипник { $code } с посадками { $inner } на вал и { $outer } в корпус. Радиальный зазор после посадки равен { $S2 } мкм.
bearing-paper-result-fits = Для подшипника { $code } приняты посадки { $inner } на вал и { $outer } в корпус.
bearing-where-least = наименьший начальный радиальный зазор в группе, мкм
bearing-where-most = наибольший начальный радиальный зазор в группе, мкм
bearing-where-share = доля натяга, которая остаётся после смятия неровностей
bearing-where-allowed = допускаемая интенсивность нагрузки для выбранного поля, кН/м
bearing-where-K1 = динамический коэффициент посадки
bearing-where-d = диаметр отверстия подшипника, мм
bearing-where-D = наружный диаметр подшипника, мм
bearing-where-parts = число деталей, через которые кольцо упирается в заплечик
bearing-where-deflection = перекос от прогиба вала, угловых минут
bearing-where-minutes = число угловых минут в π радианах

## The designation

aim-bearing-code = Задано условное обозначение подшипника качения.
    .find = Требуется:
        расшифровать знаки обозначения
        определить размеры подшипника
        если задан вид нагружения, назначить посадки колец
lead-bearing-code-figure = Знаки обозначения и размеры подшипника показаны на рисунке { $number }.
lead-bearing-code-figure-signs = Знаки обозначения показаны на рисунке { $number }.
stated-bearing-code-seat = Из этих полей для { $seat ->
        [shaft] вала
       *[housing] отверстия корпуса
    } принимаем { $value }.
bearing-code-paper-result = Расшифровано обозначение подшипника { $code } и определены его размеры.
formal-task-bearing-code = Расшифровка обозначения подшипника
bearing-code-paper-result-fits = По виду нагружения колец приняты поля допусков вала { $shaft } и отверстия корпуса { $housing }.

## The seats

aim-bearing-seats = Погрешности посадочных мест искажают дорожки качения и перекашивают кольца подшипника, поэтому их ограничивают допусками.
    .find = Требуется назначить для вала и корпуса:
        допуски формы посадочных поверхностей
        допуски торцового биения заплечиков
        допуски соосности посадочных мест
lead-bearing-seats-figure = Назначенные допуски показаны на рисунке { $number }.
lead-bearing-seats-mountings = Схемы упора колец и допуски торцов показаны на рисунке { $number }.
formal-task-bearing-seats = Назначение допусков посадочных мест подшипника
formal-bearing-seats-tolerance = Допуск диаметра { $seat ->
        [shaft] шейки вала
       *[housing] отверстия корпуса
    }
formal-bearing-seats-tilt = Перекос от несоосности посадочных мест одной детали
bearing-seats-paper-result = Назначены допуски формы шейки вала { $shaft_roundness } и отверстия корпуса { $housing_roundness }, допуски опорных торцов { $shaft_runout } на валу и { $housing_runout } в корпусе, допуск соосности { $coaxiality } в радиусном выражении.
