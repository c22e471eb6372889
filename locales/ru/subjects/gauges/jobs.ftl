gauges-job = калибры для { $subject }
gauges-job-plug = Калибр-пробка
gauges-job-snap = Калибр-скоба
gauges-job-check = Контрольные калибры
gauges-job-drawn = Исполнительный размер: { $size }
gauges-job-verdict = Калибр размером { $size } мм { $good ->
        [1] годен: он в пределах
       *[0] не годен: он вне пределов
    } { $least }…{ $most } мм.
