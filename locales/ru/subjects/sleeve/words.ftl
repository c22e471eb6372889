## What people type, between commas. Endings do not matter, except in quotes. See docs/handbook.md.

words-task-sleeve-bearing = подшипники скольжения, жидкостное трение, посадка с зазором, посадок с зазором
words-sleeve-speed = обороты, частота вращения, скорость
words-sleeve-viscosity = вязкость
words-harmless-sleeve =
    масло, смазка, смазывается, радиальная, динамическая, вращается, масляный слой, толщина масляного слоя,
    наивыгоднейший, оптимальный, гидродинамический, режим
words-short-sleeve-bearing = скольжение
