## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-drawing = чтение чертежа, читать чертеж, прочитать чертеж, оформление чертежа, ошибка на чертеже, нормоконтроль
words-about-drawing = ескд
words-short-drawing = чертеж
