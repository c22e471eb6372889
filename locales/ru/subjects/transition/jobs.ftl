transition-job = вероятность зазора и натяга для { $subject }
transition-job-laplace = функция Лапласа
transition-job-batch = Из { $batch } соединений около { $loose } будут с зазором и { $tight } с натягом.
