# Restaurante de dos pisos en Concepción: el ejemplo de una tesis de la UTFSM sobre el RIDAA, ya corregido.
formato: 1

proyecto:
  codigo: RES
  nombre: Restaurante en Lomas de San Andrés
  mandante: Mandante de ejemplo
  consultor: Consultora de ejemplo
  pais: chile
  comuna: Concepción
  datos_ficticios: >
    Los artefactos, la ruta crítica del agua y los dos últimos tramos del alcantarillado son los de un ejemplo
    publicado. Son inventados el número de colaciones, las cotas intermedias, el resto del trazado y los precios.

subproyectos:
  - codigo: AP
    nombre: Instalación domiciliaria de agua potable
    tipo: agua_domiciliaria
    descripcion: >
      Arranque desde la matriz pública y red interior de cobre. Se calcula la ruta al artefacto más desfavorable;
      los ramales que salen de ella figuran como caudales concentrados, y sus tuberías no están cubicadas.
    demanda:
      pisos: 2
      suma_agua_caliente: sí
      usos:
        - {uso: restaurante, cantidad: 200}  # colaciones al día: dato inventado
    fuente: {tipo: red_publica, nudo: "1", presion_mca: 14, presion_en: matriz}
    medidor: {nudo: "3", dn_mm: 38}
    artefactos: artefactos.csv
    red:
      material: Cobre L
      caudal_solo_por_formula: sí  # como el ejemplo publicado; la memoria advierte los tramos que quedan cortos
      tramos: tramos.csv

  - codigo: AS
    nombre: Instalación domiciliaria de alcantarillado
    tipo: alcantarillado_domiciliario
    descripcion: Red interior de PVC sanitario, con cinco cámaras y unión domiciliaria al colector público.
    agua: AP
    clase: 3
    red:
      descarga: {nudo: Colector, profundidad_m: 1.96}
      tramos: alcantarillado.csv  # sin diámetros: se calculan
      ventilaciones:
        - {nudo: CI3, largo_m: 7}
        - {nudo: CI4, largo_m: 7}
