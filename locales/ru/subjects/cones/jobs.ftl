cone-job = расчёт конуса
cone-job-given = расчёт конуса ({ $taper })
cone-job-angle = углы конуса ({ $taper })
cone-job-of-angle = конусность, если { $angle }
cone-job-tolerance = допуск угла AT{ $grade }
cone-job-whole = Угол конуса α = { $angle } ({ $degrees }°).
cone-job-half = Угол уклона α/2 = { $angle }; C = { $C }.
cone-job-twice = Конусность вдвое больше уклона: { $taper }. Если дана она, а не уклон, напишите слово «конусность».
cone-job-morse = Большой диаметр D = { $D } мм.
cone-job-taper = C = 2·tg(α/2) = { $C }, то есть 1:{ $run }.
cone-job-grade = AT{ $grade } — допуск угла степени точности { $grade } (ГОСТ 8908-81). Чем длиннее конус, тем он меньше.
cone-job-what-length = Какая длина конуса, в мм?
cone-job-AT = ATα = { $value } мкрад = { $seconds } для длин { $step } мм.
cone-job-slope = Уклон 1:{ $run }; угол уклона α/2 = { $angle }.
