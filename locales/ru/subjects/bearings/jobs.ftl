bearing-job = подшипник { $code }
bearing-job-fits = посадки подшипника { $code }
bearing-job-bore = радиальные шариковые подшипники на вал { $d } мм, d × D × B
bearing-job-no-bore = В нашей таблице нет подшипника с отверстием { $d } мм. От 20 мм отверстия идут через 5 мм.
bearing-job-ring = посадка { $inner ->
        [1] внутреннего
       *[0] наружного
    } кольца { $fit }
bearing-job-deviations = { $ring ->
        [inner] Отверстие внутреннего кольца
       *[outer] Диаметр наружного кольца
    } { $size } мм: отклонения среднего диаметра { $upper }/{ $lower } мкм.
