# Campamento de 200 personas: pozo profundo, estanques, bombas, planta comprada, riego y PAS 138.
formato: 1

proyecto:
  codigo: CAM
  nombre: Campamento de faena
  mandante: Mandante de ejemplo
  consultor: Consultora de ejemplo
  pais: chile
  comuna: Ovalle
  altitud_m: 600
  datos_ficticios: >
    Los usuarios, el total de cada artefacto, el trazado de la red de agua y el volumen de los estanques son los de un
    proyecto público (expediente 382206 del SEA). Son inventados la ubicación, el reparto de los artefactos, el pozo, las bombas, el
    alcantarillado, la planta, el riego, los datos del permiso y los precios.

subproyectos:
  - codigo: AP
    nombre: Sistema particular de agua potable
    tipo: agua_domiciliaria
    descripcion: Un pozo profundo llena tres estanques, desde los que dos bombas y su reserva presurizan la red.
    demanda: {habitantes: 200, dotacion_l_hab_dia: 150, pisos: 1}
    fuente:
      tipo: pozo
      nudo: Pozo
      profundidad_m: 60
      diametro_mm: 150
      nivel_estatico_m: 18
      nivel_dinamico_m: 34
      caudal_prueba_l_s: 2
      derecho_l_s: 1.5
      bomba: {caudal_l_s: 1.2}
    cloracion: {contacto_en_estanque: sí}
    estanques:
      - {nombre: Estanques, entrada: E, salida: Bomba, cota_fondo_m: 0, construccion: prefabricado, cantidad: 3, volumen_l: 15000, altura_util_m: 2.2}
    bomba: {estanque: Estanques, en_servicio: 2, reserva: 1, presion_mca: 23, hidroneumatico: {}}
    red:
      material: PVC
      singulares_pct: 50
      tramos: agua.csv  # los diámetros en blanco se calculan

  - codigo: AS
    nombre: Sistema particular de alcantarillado
    tipo: alcantarillado_particular
    descripcion: Las aguas servidas van a una planta compacta, cuyo efluente riega una cortina de árboles.
    agua: AP
    clase: 3
    red:
      descarga: {nudo: Planta, terreno_m: -1.4}
      ventilaciones: [{nudo: C1}, {nudo: C6}]
      tramos:
        - {desde: C1, hasta: C2, largo_m: 20, recibe: Oficinas}
        - {desde: C2, hasta: C3, largo_m: 15, recibe: Baños 3 + Duchas 3}
        - {desde: C3, hasta: C4, largo_m: 15, recibe: Baños 2 + Duchas 2}
        - {desde: C6, hasta: C4, largo_m: 15, recibe: Cocina}
        - {desde: C4, hasta: Planta, largo_m: 12, recibe: Baños 1 + Duchas 1 + Portería}
    desgrasador: {construccion: prefabricado, retencion_min: 10}
    planta: {marca: Marca de ejemplo, modelo: P-30, capacidad_l_dia: 30000, recuperacion: 0.8, lodos_activados: {}}
    calidad_efluente: {dbo5_mg_l: 30, sst_mg_l: 60, ntk_mg_l: 20, fosforo_mg_l: 8, grasas_mg_l: 15, coliformes_nmp: 1000}
    reuso: {uso: riego, area_m2: 7000, tasas_mensuales: [7, 6, 5, 4, 3.5, 3.5, 3.5, 3.5, 4, 5, 6, 7]}
    pas138:
      fase: Construcción
      aguas_lluvias: Escurren por el terreno, sin obras; no corresponde un período de retorno.
      transporte_lodos: Empresa con resolución sanitaria
      destino_lodos: Planta de tratamiento autorizada
      monitoreo: Una muestra trimestral, a la salida del tratamiento.
      responsable: Jefe de campamento
      aviso: A la SEREMI de Salud y a la SMA, dentro de 24 horas.
      # Sin ubicación real, sus coordenadas y su plano quedan como pendientes.
