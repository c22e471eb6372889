chain-job = размерная цепь, звеньев: { $count }
chain-job-unit-of = единица допуска для размера { $size } мм
chain-job-unit = i = { $value } мкм, интервал { $step } мм.
chain-job-sum-of = допуск замыкающего звена при допусках звеньев { $tolerances } { $unit }
chain-job-sum = { $method ->
        [probabilistic] Вероятностный метод, риск 0,27 %: T0 = √ΣT²
       *[max-min] Метод максимума-минимума: T0 = ΣT
    } = { $value } { $unit }.
chain-job-share-of = равные допуски при T0 = { $whole } { $unit }, составляющих звеньев: { $count }
chain-job-share = { $method ->
        [probabilistic] Вероятностный метод, риск 0,27 %: T = T0/√n
       *[max-min] Метод максимума-минимума: T = T0/n
    } = { $value } { $unit }.
chain-job-accuracy = точность размеров по числу единиц допуска
chain-job-units = Размер { $size } мм: a = T/i = { $T }/{ $i } = { $a }; { $exact ->
        [1] это
       *[0] ближе всего
    } IT{ $grade }.
chain-job-finer = Точнее размер { $sizes } мм: его квалитет меньше.
chain-job-alike = Квалитет один, поэтому точность одинакова.
chain-job-units-of = число единиц допуска в квалитете { $grade }
