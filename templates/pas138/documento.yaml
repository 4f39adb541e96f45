sigla: PAS
titulo: Permiso ambiental sectorial 138
orden: 65
omite: [cubicaciones, presupuesto, programa]
requiere: [septic]
pide: pas138
