# Each body sets its own figures in its permit, so all of these are assumptions.
etapas: [terceros]
criterios:
  tercero_recubrimiento_min_m: {descripcion: Recubrimiento mínimo en terreno público, valor: 1.0, unidad: m, limite: min, habitual: [0.6, 3]}
  camisa_holgura_mm: {descripcion: Diferencia entre el diámetro de la camisa y el exterior del tubo, valor: 150, unidad: mm, habitual: [50, 500]}
  cauce_dado_m: {descripcion: Hormigón de protección alrededor del tubo bajo un cauce, valor: 0.2, unidad: m, habitual: [0.1, 0.6]}
  cauce_enrocado_ancho_m: {descripcion: Ancho del enrocado sobre el cruce de un cauce, valor: 4, unidad: m, habitual: [1, 15]}
  cauce_enrocado_espesor_m: {descripcion: Espesor del enrocado, valor: 0.6, unidad: m, habitual: [0.3, 2]}
  acceso_escarpe_m: {descripcion: Espesor del escarpe de un acceso, valor: 0.3, unidad: m, habitual: [0.1, 0.6]}
  acceso_base_m: {descripcion: Espesor de la base granular de un acceso, valor: 0.2, unidad: m, habitual: [0.1, 0.5]}
