formato: 1
decimal: punto
proyecto: {codigo: P, nombre: Prueba, pais: chile, altitud_m: 500}
subproyectos:
  - codigo: AS
    nombre: Planta con su proceso, reúso y descarga
    tipo: alcantarillado_particular
    demanda: {habitantes: 100, dotacion_l_hab_dia: 150}
    planta:
      lodos_activados: {proceso: convencional, periodos: [{periodo: Verano, habitantes: 120}, {periodo: Invierno}]}
    calidad_afluente: {dbo5_mg_l: 300}
    calidad_efluente: {dbo5_mg_l: 30}
    reuso: {area_m2: 1000, estanque: {volumen_l: 20000}}
    cauce: {nombre: Estero, largo_m: 80, desnivel_m: 4}
    pas138: {fase: Operación}
