formato: 1
proyecto: {codigo: P, nombre: Prueba, pais: chile}
subproyectos:
  - codigo: ALL
    nombre: Aguas lluvias
    tipo: aguas_lluvias
    lluvia: {p24_mm: 80, coeficientes_duracion: [{duracion_h: 1, coeficiente: 0.16}]}
    areas:
      - {nombre: Techo, nudo: T, area_m2: 100, canaleta_m: 10}
      - {nombre: Patio, nudo: C, area_m2: 60, superficie: pavimento, sumideros: 1}
    red:
      descarga: {nudo: Calle}
      tramos:
        - {desde: T, hasta: C, tipo: bajante, largo_m: 3}
        - {desde: C, hasta: Calle, largo_m: 10}
    alternativas:
      - {nombre: Intensidad, lluvia: {intensidad_mm_h: 50}}
