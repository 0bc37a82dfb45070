clauses:
  - id: EN 1990 Table A1.1
    title: {en: "Combination factors for buildings", pt: "Coeficientes de combinação para edifícios"}
    unconfirmed:
      en: "The ψ factors of imposed loads agree with an open implementation (desssign); those of snow and wind were not confirmed."
      pt: "Os coeficientes ψ das sobrecargas coincidem com uma implementação aberta (desssign); os da neve e do vento não foram confirmados."
  - id: EN 1990 Table A1.2(B)
    title: {en: "Partial factors for actions on buildings", pt: "Coeficientes parciais das ações em edifícios"}
    unconfirmed:
      en: "The factors 1.35, 1.0 and 1.5 are the recommended ones; the literature shows them only for footbridges."
      pt: "Os coeficientes 1,35, 1,0 e 1,5 são os recomendados; a bibliografia só os mostra para pontes pedonais."
  - id: EN 1990 Table A2.2
    title: {en: "Combination factors for footbridges", pt: "Coeficientes de combinação para pontes pedonais"}
    confirmed_by: "Silvestre 5.4.5"
  - id: EN 1990 Table A2.4(B)
    title: {en: "Partial factors for actions on footbridges", pt: "Coeficientes parciais das ações em pontes pedonais"}
    confirmed_by: "Silvestre 5.4.5"
  - id: EN 1991-1-1 Table 6.2
    title: {en: "Imposed loads on floors", pt: "Sobrecargas em pavimentos"}
    unconfirmed:
      en: "The recommended q_k and Q_k were not read from the standard, and a national annex may change them."
      pt: "Os valores recomendados de q_k e Q_k não foram lidos na norma, e um anexo nacional pode alterá-los."
  - id: EN 1991-1-1 Table 6.4
    title: {en: "Imposed loads from storage", pt: "Sobrecargas de armazenamento"}
    unconfirmed:
      en: "The recommended q_k and Q_k were not read from the standard."
      pt: "Os valores recomendados de q_k e Q_k não foram lidos na norma."
  - id: EN 1991-1-1 Table 6.10
    title: {en: "Imposed loads on roofs", pt: "Sobrecargas em coberturas"}
    unconfirmed:
      en: "The recommended 0.4 kN/m² was not read from the standard."
      pt: "O valor recomendado de 0,4 kN/m² não foi lido na norma."
  - id: EN 1991-1-3 5.3
    title: {en: "Shape coefficients of snow on roofs", pt: "Coeficientes de forma da neve em coberturas"}
    unconfirmed:
      en: "μ_1, and the half load on one slope, were not read from the standard."
      pt: "O valor de μ_1 e a meia carga numa vertente não foram lidos na norma."
  - id: EN 1991-1-4 4.5
    title: {en: "Peak velocity pressure", pt: "Pressão dinâmica de pico"}
    confirmed_by: "Silvestre 8.1"
  - id: EN 1991-1-4 Table NA-4.1
    title: {en: "Terrain categories in Portugal", pt: "Categorias de terreno em Portugal"}
    confirmed_by: "Silvestre 8.1"
    unconfirmed:
      en: "The literature shows only category I and the z_0 of category II."
      pt: "A bibliografia só mostra a categoria I e o z_0 da categoria II."
  - id: EN 1991-1-4 7.2.5
    title: {en: "Pressure coefficients of duopitch roofs", pt: "Coeficientes de pressão em coberturas de duas vertentes"}
    confirmed_by: "Proektsoft's CalcPad reference, Tables 7.4a and 7.4b"
    unconfirmed:
      en: "The coefficients agree with a published copy of the tables; the widths of the zones were not confirmed."
      pt: "Os coeficientes coincidem com uma cópia publicada dos quadros; as larguras das zonas não foram confirmadas."
  - id: EN 1991-1-4 7.2.9
    title: {en: "Internal pressure", pt: "Pressão interior"}
    unconfirmed:
      en: "The values +0.2 and −0.3 were not read from the standard."
      pt: "Os valores +0,2 e −0,3 não foram lidos na norma."
  - id: EN 1991-2 5.3.2.1
    title: {en: "Crowd load on footbridges", pt: "Sobrecarga de multidão em pontes pedonais"}
    confirmed_by: "Silvestre 5.4.2"
  - id: EN 1995-1-1 2.3.1.2
    title: {en: "Load-duration classes", pt: "Classes de duração das ações"}
    confirmed_by: "Silvestre 5.6.1.1"
    unconfirmed:
      en: "Wind and crowds are short-term in the literature. The classes of snow and of imposed loads vary by country."
      pt: "Na bibliografia, o vento e a multidão são de curta duração. As classes da neve e das sobrecargas variam com o país."
  - id: Silvestre 5.4.1
    title: {en: "Weight of boards", pt: "Peso do tabuado"}
    confirmed_by: "Silvestre 5.4.1"
  - id: Silvestre 8.1
    title: {en: "Wind on a coastal site", pt: "Vento em zona costeira"}
    confirmed_by: "Silvestre 8.1"
  - id: asna judgement nominal weights
    title: {en: "Nominal weights of coverings and finishes", pt: "Pesos nominais de revestimentos"}
    unconfirmed:
      en: "These weights are model-labelled, and come from no published table. Weigh the real ones, or give your own."
      pt: "Estes pesos foram atribuídos por um modelo e não vêm de uma tabela publicada. Pese os reais ou indique os seus."
