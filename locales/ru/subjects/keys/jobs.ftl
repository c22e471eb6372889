key-job = призматическая шпонка для вала { $d } мм
key-job-joint = шпоночное соединение на валу { $d } мм
key-job-section = призматическая шпонка { $size }
key-job-sizes = Шпонка b × h = { $b }×{ $h } мм, для валов { $shafts } мм (ГОСТ 23360-78).
key-job-depths = Глубина паза: в валу t1 = { $t1 }, во втулке t2 = { $t2 } мм, отклонение { $tolerance }.
key-job-lengths = Длина от { $least } до { $most } мм.
key-job-no-section = Призматической шпонки { $b }×{ $h } в ГОСТ 23360-78 нет. Напишите диаметр вала, например «шпонка 45».
key-job-no-width = Призматической шпонки шириной { $b } мм в ГОСТ 23360-78 нет.
key-job-other-section = Шпонка { $b }×{ $h } для этого вала не подходит.
key-job-woodruff-shaft = сегментная шпонка для вала { $d } мм
key-job-woodruff = сегментная шпонка { $b }×{ $h }
key-job-woodruff-sizes = Шпонка b × h = { $b }×{ $h } мм, диаметр { $D } мм. { $purpose ->
        [torque] Передаёт момент
       *[locating] Фиксирует деталь
    } на валах { $shafts } мм (ГОСТ 24071-97).
key-job-woodruff-depths = Глубина паза: в валу t1 = { $t1 } ({ $shaft }), во втулке t2 = { $t2 } ({ $hub }) мм.
key-job-no-woodruff = Сегментной шпонки { $b }×{ $h } в нашей таблице нет. Напишите диаметр вала, например «сегментная шпонка 20».
key-job-slot = Паз { $slot ->
        [shaft] вала
       *[hub] втулки
    } { $b }{ $field }: { $upper }/{ $lower } мкм.
key-job-over-slots = d − t1 = { $shaft }; d + t2 = { $hub } мм.
