fuente: RIDAA, Anexo 3
filas:
  - {nombre: Inodoro, sinonimos: [WC, W.C., Excusado, Inodoro corriente, Water closet], q_fria_l_min: 10}
  - {nombre: Baño lluvia, sinonimos: [Bll, B°ll, Ducha], q_fria_l_min: 10, q_caliente_l_min: 10}
  - {nombre: Baño tina, sinonimos: [B°, Bo, Tina], q_fria_l_min: 15, q_caliente_l_min: 15}
  - {nombre: Lavatorio, sinonimos: [L°, Lo, Lavamanos], q_fria_l_min: 8, q_caliente_l_min: 8}
  - {nombre: Bidet, sinonimos: [Bd, Bidé], q_fria_l_min: 6, q_caliente_l_min: 6}
  - {nombre: Urinario, sinonimos: [Ur, Urinario corriente], q_fria_l_min: 6}
  - {nombre: Lavaplatos, sinonimos: [Lp, Lavaplato], q_fria_l_min: 12, q_caliente_l_min: 12}
  - {nombre: Lavadero, sinonimos: [Lv], q_fria_l_min: 15, q_caliente_l_min: 15}
  - {nombre: Lavacopas, sinonimos: [Lc], q_fria_l_min: 12, q_caliente_l_min: 12}
  - {nombre: Bebedero, q_fria_l_min: 5}
  - {nombre: Salivera de dentista, sinonimos: [Salivera], q_fria_l_min: 5}
  - {nombre: Llave de riego 13 mm, sinonimos: [Llave de jardín, Llave jardín, Llj, Llave de riego], q_fria_l_min: 20}
  - {nombre: Llave de riego 19 mm, q_fria_l_min: 50}
