# ug: {kind of building: [total, cold, hot]}. descarga: {class: [UD, least outlet in mm]}, where class 1 is
# residential and 2 and 3 are public; an empty one marks a fixture with no drain.
# The flow of a single tap sizes only the grease trap, and is the least that a reach to a flush valve carries.
fuente: RENISDA
filas:
  - {nombre: Inodoro, sinonimos: [WC, W.C., Excusado, Inodoro corriente, Inodoro con tanque], q_fria_l_min: 11.36, inodoro: true,
     ug: {unifamiliar: [2.5, 2.5, 0], multifamiliar: [2.5, 2.5, 0], publico: [2.5, 2.5, 0], alta_ocupacion: [4, 4, 0]},
     descarga: &inodoro {1: [6, 100], 2: [6, 100], 3: [6, 100]}}
  - {nombre: Inodoro con tanque de 13 L, q_fria_l_min: 11.36, inodoro: true, descarga: *inodoro,
     ug: {unifamiliar: [3, 3, 0], multifamiliar: [3, 3, 0], publico: [5.5, 5.5, 0], alta_ocupacion: [7, 7, 0]}}
  - {nombre: Inodoro de hidropresión, q_fria_l_min: 11.36, inodoro: true, descarga: *inodoro,
     ug: {unifamiliar: [2.5, 2.5, 0], multifamiliar: [2.5, 2.5, 0], publico: [2.5, 2.5, 0], alta_ocupacion: [3.5, 3.5, 0]}}
  - {nombre: Inodoro con válvula, sinonimos: [Inodoro con fluxómetro], q_fria_l_min: 102.2, inodoro: true, valvula: true,
     dn_min_mm: 25, presion_min_mca: 11, descarga: *inodoro,
     ug: {unifamiliar: [5, 5, 0], multifamiliar: [5, 5, 0], publico: [5, 5, 0], alta_ocupacion: [8, 8, 0]}}
  - {nombre: Inodoro con válvula de 13 L, q_fria_l_min: 102.2, inodoro: true, valvula: true,
     dn_min_mm: 25, presion_min_mca: 11, descarga: *inodoro,
     ug: {unifamiliar: [7, 7, 0], multifamiliar: [7, 7, 0], publico: [8, 8, 0], alta_ocupacion: [10, 10, 0]}}
  - {nombre: Urinario con válvula, q_fria_l_min: 45.42, valvula: true, dn_min_mm: 20,
     ug: {publico: [4, 4, 0], alta_ocupacion: [5, 5, 0]}, descarga: &urinario {1: [6, 75], 2: [6, 75], 3: [6, 75]}}
  - {nombre: "Urinario con válvula de más de 3,75 L", q_fria_l_min: 45.42, valvula: true, dn_min_mm: 20,
     ug: {publico: [5, 5, 0], alta_ocupacion: [6, 6, 0]}, descarga: *urinario}
  - {nombre: Urinario, sinonimos: [Ur, Urinario corriente], q_fria_l_min: 5.68, descarga: {1: [5, 50], 2: [5, 50], 3: [5, 50]}}
  - {nombre: Ducha, sinonimos: [Du, Bll, Baño lluvia, Ducha individual], q_fria_l_min: 9.46,
     ug: {unifamiliar: [2, 1.5, 1.5], multifamiliar: [2, 1.5, 1.5], publico: [2, 1.5, 1.5]},
     descarga: {1: [2, 40], 2: [4, 40], 3: [4, 40]}}
  - {nombre: Ducha de uso continuo, q_fria_l_min: 9.46, ug: {publico: [5, 3.8, 3.8], alta_ocupacion: [5, 3.8, 3.8]},
     descarga: {1: [4, 40], 2: [4, 40], 3: [4, 40]}}
  - {nombre: Tina, sinonimos: [Bt, B°, Baño tina, Tina de baño], q_fria_l_min: 18.93,
     ug: {unifamiliar: [4, 3, 3], multifamiliar: [3.5, 2.6, 2.6], publico: [4, 3, 3]},
     descarga: &dos {1: [2, 40], 2: [2, 40], 3: [2, 40]}}
  - {nombre: Tina de hidromasaje, ug: {unifamiliar: [4, 3, 3], multifamiliar: [4, 3, 3]}, descarga: *dos}
  - {nombre: Lavamanos, sinonimos: [L°, Lo, Lavatorio], q_fria_l_min: 9.46,
     ug: {unifamiliar: [1, 0.8, 0.8], multifamiliar: [0.5, 0.4, 0.4], publico: [1, 0.8, 0.8], alta_ocupacion: [1, 0.8, 0.8]},
     descarga: {1: [1, 40], 2: [2, 40], 3: [2, 40]}}
  - {nombre: Bidet, sinonimos: [Bd, Bidé], ug: {unifamiliar: [1, 0.8, 0.8], multifamiliar: [0.5, 0.4, 0.4]},
     descarga: {1: [1, 40], 2: [1, 40], 3: [1, 40]}}
  - {nombre: Lavaplatos, sinonimos: [Lp, Lavaplato, Pileta de cocina], q_fria_l_min: 17.03, grasa: true,
     ug: {unifamiliar: [1.5, 1.1, 1.1], multifamiliar: [1, 0.8, 0.8], publico: [1.5, 1.1, 1.1]},
     descarga: &cocina {1: [3, 50], 2: [4, 50], 3: [4, 50]}}
  - {nombre: Lavaplatos exclusivo, q_fria_l_min: 17.03, grasa: true, descarga: *cocina,
     ug: {unifamiliar: [3, 2, 2], multifamiliar: [3, 2, 2], publico: [4, 3, 3]}}
  - {nombre: Lavavajillas, sinonimos: [Máquina de lavar platos], q_caliente_l_min: 15.14, grasa: true,
     ug: {unifamiliar: [1.5, 0, 1.5], multifamiliar: [1, 0, 1], publico: [1.5, 0, 1.5]},
     descarga: {1: [2, 50], 2: [2, 50], 3: [2, 50]}}
  - {nombre: Lavandería, sinonimos: [Lv, Lavadero, Pileta de lavado], q_fria_l_min: 9.46,
     ug: {unifamiliar: [2, 1.5, 1.5], multifamiliar: [1, 0.8, 0.8], publico: [2, 1.5, 1.5]},
     descarga: {1: [3, 40], 2: [3, 40], 3: [3, 40]}}
  - {nombre: Lavadora, sinonimos: [LE, Máquina de lavar ropa], q_fria_l_min: 15.14,
     ug: {unifamiliar: [4, 3, 3], multifamiliar: [2.5, 1.9, 1.9], publico: [4, 3, 3]},
     descarga: {1: [3, 50], 2: [3, 50], 3: [3, 50]}}
  - {nombre: Pileta de servicio, q_fria_l_min: 22.71, ug: {publico: [3, 2.3, 2.3]},
     descarga: {1: [5, 75], 2: [5, 75], 3: [5, 75]}}
  - {nombre: Bebedero, q_fria_l_min: 2.84, ug: {publico: [0.5, 0.5, 0], alta_ocupacion: [0.8, 0.8, 0]},
     descarga: {1: [0.5, 40], 2: [0.5, 40], 3: [0.5, 40]}}
  - {nombre: Grifo de riego, sinonimos: [Gr, Llave de jardín, Llave de riego, Llj], q_fria_l_min: 18.93, descarga: {},
     ug: {unifamiliar: [2.5, 2.5, 0], multifamiliar: [2.5, 2.5, 0], publico: [2.5, 2.5, 0]}}
  - {nombre: Grifo de riego adicional, q_fria_l_min: 18.93, descarga: {},
     ug: {unifamiliar: [1, 1, 0], multifamiliar: [1, 1, 0], publico: [1, 1, 0]}}
  - {nombre: Rejilla de piso, sinonimos: [Rp], descarga: *dos}
