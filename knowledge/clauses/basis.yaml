clauses:
  - id: equilibrium
    title: {en: "Equilibrium of forces", pt: "Equilíbrio de forças"}
    confirmed_by: "equilibrium"
  - id: EN 1995-1-1 2.4.1
    title: {en: "Design strength", pt: "Valor de cálculo da resistência do material"}
    confirmed_by: "Silvestre 4"
  - id: EN 1995-1-1 2.4.3
    title: {en: "Design resistance", pt: "Valor de cálculo da capacidade resistente"}
    confirmed_by: "Cruz and Santos (6)"
  - id: EN 1995-1-1 3.2
    title: {en: "Size factor of solid timber", pt: "Fator de altura da madeira maciça"}
    confirmed_by: "Stamatopoulos, NTNU TKT4211"
  - id: EN 1995-1-1 3.3
    title: {en: "Size factor of glulam", pt: "Fator de altura da madeira lamelada colada"}
    confirmed_by: "Limtreboka worked examples"
  - id: EN 1995-1-1 6.1.2
    title: {en: "Tension along the grain", pt: "Tração paralela ao fio"}
    confirmed_by: "Silvestre 4"
  - id: EN 1995-1-1 6.1.6
    title: {en: "Bending", pt: "Flexão"}
    confirmed_by: "Silvestre 4"
  - id: EN 1995-1-1 6.1.7
    title: {en: "Shear", pt: "Corte"}
    confirmed_by: "Silvestre 4"
  - id: EN 1995-1-1 6.2.2
    title: {en: "Compression at an angle to the grain", pt: "Compressão oblíqua ao fio"}
    confirmed_by: "Barbosa (5)"
  - id: EN 1995-1-1 6.2.3
    title: {en: "Bending with tension", pt: "Flexão composta com tração"}
    confirmed_by: "Silvestre 4"
