## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-key = шпонка, шпонок, шпоночный, шпоночные соединения
words-about-key = шпоночный паз, паз, шпонпаз
words-key-other = клиновая
words-key-woodruff = сегментная
words-key-locating = фиксирующая, фиксация, фиксирует
words-key-width = ширина
words-key-joint-free = свободное, направляющая, скользящая
words-key-joint-normal = нормальное
words-key-joint-tight = плотное
words-harmless-keys =
    призматическая, сечение, глубина, высота, ширина, обычная, обозначение, исполнение, передача крутящего
    момента, вид соединения, тип соединения, по ширине
