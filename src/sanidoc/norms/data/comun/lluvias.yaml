# The law that turns the daily rain into the rain of a shorter storm.
metodo: gumbel_modificado
