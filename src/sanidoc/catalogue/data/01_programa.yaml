fases:
  faenas: {nombre: Instalación de faenas, capitulos: [faenas]}
  rotura: {nombre: Rotura de pavimentos, partidas: [rotura_*], tras: [faenas]}
  excavacion: {nombre: Excavaciones, capitulos: [tierras], sigue_a: [rotura]}
  hormigon: {nombre: Obras de hormigón, capitulos: [hormigon], sigue_a: [excavacion]}
  tuberias: {nombre: Tuberías y piezas, partidas: [cama_arena], capitulos: [tubos], sigue_a: [excavacion]}
  rellenos: {nombre: Rellenos y excedentes, partidas: [relleno_*, retiro_*], sigue_a: [tuberias, hormigon]}
  equipos: {nombre: Montaje de equipos, capitulos: [equipos], tras: [hormigon, tuberias]}
  electrico: {nombre: Obras eléctricas, capitulos: [electrico], sigue_a: [equipos]}
  especiales: {nombre: Obras especiales, capitulos: [especiales, arquitectura, otros], sigue_a: [rellenos]}
  pruebas: {nombre: Pruebas, partidas: ["*prueba*", "analisis_*", "*puesta_en_marcha*"], sigue_a: [tuberias], tras: [equipos, electrico]}
  reposicion: {nombre: Reposición de pavimentos, partidas: [reposicion_*], sigue_a: [rellenos]}
  aseo: {nombre: Aseo y entrega, partidas: [aseo_final], tras: [rellenos, especiales, pruebas, reposicion]}
