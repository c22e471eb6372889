sheet-spline-section = Assembled section
sheet-spline-sections = The parts' sections
