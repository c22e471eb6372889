## The frame and the title block

sheet-prefix = РГР
sheet-code = { $kind ->
        [assembly] СБ
        [diagram] Д{ $number }
       *[part] { "" }
    }
sheet-code-note = ПЗ
sheet-letter = У
sheet-count = Листов { $number }
sheet-group = гр. { $name }
sheet-variant = вар. { $name }
sheet-copied = Копировал
sheet-format = Формат A4
sheet-column = { $cell ->
        [change] Изм.
        [sheet] Лист
        [sheets] Листов
        [document] № докум.
        [signature] Подп.
        [date] Дата
        [letter] Лит.
        [mass] Масса
       *[scale] Масштаб
    }
sheet-role = { $role ->
        [drawn] Разраб.
        [checked] Пров.
        [process] Т. контр.
        [norms] Н. контр.
       *[approved] Утв.
    }
sheet-margin = { $cell ->
        [original] Инв. № подл.
        [replaces] Взам. инв. №
        [duplicate] Инв. № дубл.
       *[signed] Подп. и дата
    }

## The parts list

sheet-list-column = { $cell ->
        [format] Формат
        [zone] Зона
        [position] Поз.
        [designation] Обозначение
        [name] Наименование
        [count] Кол.
       *[note] Приме- чание
    }
sheet-assembly = Сборочный чертёж
sheet-list = Спецификация
sheet-list-documents = Документация
sheet-list-units = Сборочные единицы
sheet-list-parts = Детали
sheet-list-standard = Стандартные изделия
sheet-list-undrawn = БЧ

## Diagrams

sheet-zones = Схема полей допусков
sheet-zones-scale = Масштаб { $scale } относится только к отклонениям.
sheet-lacking = Чертежи не закончены: расчёт остановился на величине «{ $title }». Возьмите её из справочника и закончите задачу.
sheet-nothing = При этих данных чертежа у задачи нет.
sheet-too-large = При этих размерах чертёж не помещается на лист A4 ни в одном стандартном масштабе.
sheet-recalled = { $what ->
        [bolts] размеры головок болтов (ГОСТ 7798-70)
        [slot-radii] радиусы в углах шпоночных пазов (ГОСТ 23360-78)
       *[gauge-finish] твёрдость и шероховатость калибров (ГОСТ 2015-84), номера стандартов на их конструкцию
    }

## Any part

sheet-shaft = Вал
sheet-hub = Втулка
sheet-steel = Сталь 45 ГОСТ 1050-2013
sheet-letter-a = А
sheet-letter-b = Б
sheet-letter-c = В
sheet-reference = *Размеры для справок.
sheet-fillets = Неуказанные радиусы не более { $radius } мм.
sheet-groove = Канавка по ГОСТ 8820-69: ширина { $width } мм, Ø{ $floor }, R{ $radius }, выход 45°.
sheet-bolt = Болт M{ $size }-6g×{ $length }.58 ГОСТ 7798-70
sheet-two-chamfers = 2 фаски
sheet-holes = { $count } отв.
sheet-free-sizes = Общие допуски по ГОСТ 30893.1: H14, h14, ±IT14/2.
