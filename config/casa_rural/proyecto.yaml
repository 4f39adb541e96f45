# Casa de veraneo sin redes públicas. La cámara de grasas, la fosa, el pozo y los drenes son los ejemplos de una
# tesis de la UTFSM sobre el RIDAA, reunidos aquí en un solo inmueble. Por eso se avisa que la cámara es grande para él.
formato: 1

proyecto:
  codigo: RUR
  nombre: Casa rural de veraneo
  mandante: Mandante de ejemplo
  consultor: Consultora de ejemplo
  pais: chile
  comuna: Hualqui
  altitud_m: 90
  datos_ficticios: >
    Los usuarios, la dotación, los artefactos de la cocina y el tiempo medio de absorción son los de ejemplos
    publicados. Son inventados el sistema de agua, los baños, los trazados, cada ensayo, la napa y los precios.

subproyectos:
  - codigo: AP
    nombre: Agua potable con estanque y bomba
    tipo: agua_domiciliaria
    descripcion: Un camión aljibe llena un estanque, desde el que una bomba presuriza la red de la casa.
    demanda:
      usos:
        - {uso: vivienda rural, cantidad: 20}
    fuente: {tipo: camión, nudo: E}
    estanques:
      - {nombre: Estanque de acumulación, salida: E, cota_fondo_m: 0, altura_util_m: 1.8, dias_autonomia: 3,
         construccion: prefabricado}
    bomba:
      succion: {largo_m: 1.5, accesorios: entrada normal + compuerta + codo 90}
    hidroneumatico: {}
    red:
      material: PVC
      material_caliente: PP
      singulares_pct: 50
      tramos: tramos.csv  # sin diámetros: se calculan
      modulos:
        Baño: bano.csv

  - codigo: AS
    nombre: Alcantarillado particular
    tipo: alcantarillado_particular
    descripcion: La cocina descarga por una cámara de grasas; todo se trata en una fosa séptica y se infiltra por drenes.
    agua: AP
    terreno: {napa_m: 8}
    red:
      descarga: {nudo: Fosa}
      tramos:
        - {desde: CI3, hasta: CI1, largo_m: 5, recibe: Cocina}
        - {desde: CI2, hasta: CI1, largo_m: 6, recibe: Baño 1 + Baño 2}
        - {desde: CI1, hasta: Fosa, largo_m: 4}
    desgrasador: {}
    fosa: {}
    infiltracion: {ensayos_min: [4.5, 5, 5.5], distancia_pozo_m: 60}
    drenes: {ancho_m: 0.5, lineas: 4}
    alternativas:
      - nombre: Pozo absorbente
        descripcion: Infiltra por un pozo en lugar de drenes.
        quitar: [drenes]
        pozo: {diametro_m: 2}
      - nombre: Planta compacta
        descripcion: Trata con una planta en lugar de la fosa.
        quitar: [fosa]
        planta: {}
