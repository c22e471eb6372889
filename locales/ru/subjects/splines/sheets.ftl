sheet-spline-section = Сечение в сборе
sheet-spline-sections = Сечения деталей
