Across: width (mm)
