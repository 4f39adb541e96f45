# Trench sizes vary between specifications, so all are assumptions.
etapas: [cubicaciones]
criterios:
  zanja_sobreancho_m: {etapas: [cubicaciones, network, sewer, pumps, tanks, drains, storm], descripcion: Ancho de la zanja por sobre el diámetro exterior, valor: 0.6, unidad: m, habitual: [0.2, 1.2]}
  zanja_sobreancho_mayor_m: {etapas: [cubicaciones, network, sewer, pumps, tanks, drains, storm], descripcion: "Ancho de la zanja por sobre el diámetro exterior, desde 600 mm", valor: 0.9, unidad: m}
  zanja_cama_m: {descripcion: Espesor de la cama de arena, valor: 0.1, unidad: m}
  zanja_relleno_sobre_clave_m: {descripcion: Relleno seleccionado sobre la clave, valor: 0.3, unidad: m}
  excavacion_franja_m: {descripcion: Altura de cada franja de pago de la excavación, valor: 2, unidad: m, rango: [0.5, 100]}
  entibacion_desde_m: {descripcion: Profundidad desde la que se entiba, valor: 2, unidad: m}
  excedente_excavacion_pct: {descripcion: "Excedente, como parte del volumen excavado", valor: 10, unidad: "%"}
  excedente_desplazado_pct: {descripcion: "Excedente, como parte del volumen desplazado", valor: 110, unidad: "%"}
  pavimento_sobreancho_m: {etapas: [cubicaciones, terceros], descripcion: Pavimento que se repone a cada lado de la zanja, valor: 0.2, unidad: m}
  estructura_muro_m: {descripcion: Espesor de muros para cubicar, valor: 0.2, unidad: m, habitual: [0.1, 0.6]}
  estructura_fondo_m: {descripcion: Espesor de la losa de fondo para cubicar, valor: 0.2, unidad: m}
  estructura_losa_m: {descripcion: Espesor de la losa de cubierta para cubicar, valor: 0.15, unidad: m}
  estructura_sobreancho_m: {descripcion: Espacio de trabajo alrededor de una estructura, valor: 0.4, unidad: m}
  emplantillado_m: {descripcion: Espesor del emplantillado, valor: 0.05, unidad: m}
  cuantia_acero_kg_m3: {descripcion: Cuantía de acero de refuerzo para cubicar, valor: 80, unidad: kg/m³, habitual: [30, 200]}
  roca_esponjamiento_pct: {descripcion: Esponjamiento de la roca que se retira, valor: 40, unidad: "%", rango: [0, 200]}
  camara_boca_m: {descripcion: Diámetro de la chimenea de una cámara con cono, valor: 0.6, unidad: m, rango: [0.4, 1.2]}
  camara_cono_m: {descripcion: Altura del cono de una cámara, valor: 0.6, unidad: m, rango: [0.1, 1.5]}
  camara_chimenea_m: {descripcion: Altura de la chimenea de una cámara, valor: 0.4, unidad: m, rango: [0, 1]}
  conexion_largo_m: {descripcion: Largo de la zanja de cada unión o arranque domiciliario, valor: 5, unidad: m, rango: [0, 100]}
  conexion_ancho_m: {descripcion: Ancho de la zanja de cada unión o arranque domiciliario, valor: 0.6, unidad: m, rango: [0.1, 3]}
  conexion_profundidad_m: {descripcion: Profundidad media de la zanja de cada unión o arranque domiciliario, valor: 1.2, unidad: m, rango: [0.1, 10]}
