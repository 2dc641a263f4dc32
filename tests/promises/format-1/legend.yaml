GL-A: 1/4" annealed
GL-T: {glass: tempered, impact_rating: II}
