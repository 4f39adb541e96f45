# A pipe is tested with its joints in view, so its trench is filled after the test, and paved after both.
fases:
  faenas: {nombre: Instalación de faenas, capitulos: [faenas]}
  rotura: {nombre: Rotura de pavimentos, partidas: [rotura_*], tras: [faenas]}
  excavacion: {nombre: Excavaciones, capitulos: [tierras], sigue_a: [rotura]}
  hormigon: {nombre: Obras de hormigón, capitulos: [hormigon], sigue_a: [excavacion]}
  tuberias: {nombre: Tuberías y piezas, partidas: [cama_arena], capitulos: [tubos], sigue_a: [excavacion]}
  pruebas: {nombre: Pruebas, partidas: ["*prueba*", "*_desinfeccion"], sigue_a: [tuberias, hormigon]}
  rellenos: {nombre: Rellenos y excedentes, partidas: [relleno_*, retiro_*, material_emprestito], sigue_a: [pruebas]}
  equipos: {nombre: Montaje de equipos, capitulos: [equipos], tras: [hormigon, tuberias]}
  electrico: {nombre: Obras eléctricas, capitulos: [electrico], sigue_a: [equipos]}
  especiales: {nombre: Obras especiales, capitulos: [especiales, arquitectura, otros], sigue_a: [rellenos]}
  puesta_en_marcha: {nombre: Puesta en marcha, partidas: ["analisis_*", "*puesta_en_marcha*"], tras: [pruebas, equipos, electrico]}
  reposicion: {nombre: Reposición de pavimentos, partidas: [reposicion_*], sigue_a: [rellenos], tras: [pruebas]}
  aseo: {nombre: Aseo y entrega, partidas: [aseo_final], tras: [rellenos, especiales, puesta_en_marcha, reposicion]}
