EXCEPTIONS = {"StationPumps.modelo": "the memoria prints it"}
