# Strengths and moduli in MPa, densities in kg/m³. The values are those that most of up to six open
# tables agree on; they were not read from the standards themselves.
timber_classes:
  - {id: C14, wood: softwood, source: EN 338, f_m_k: 14, f_t_0_k: 7.2, f_t_90_k: 0.4, f_c_0_k: 16, f_c_90_k: 2, f_v_k: 3,
     E_0_mean: 7000, E_0_05: 4700, E_90_mean: 230, G_mean: 440, rho_k: 290, rho_mean: 350}
  - {id: C16, wood: softwood, source: EN 338, f_m_k: 16, f_t_0_k: 8.5, f_t_90_k: 0.4, f_c_0_k: 17, f_c_90_k: 2.2, f_v_k: 3.2,
     E_0_mean: 8000, E_0_05: 5400, E_90_mean: 270, G_mean: 500, rho_k: 310, rho_mean: 370}
  - {id: C18, wood: softwood, source: EN 338, f_m_k: 18, f_t_0_k: 10, f_t_90_k: 0.4, f_c_0_k: 18, f_c_90_k: 2.2, f_v_k: 3.4,
     E_0_mean: 9000, E_0_05: 6000, E_90_mean: 300, G_mean: 560, rho_k: 320, rho_mean: 380}
  - {id: C20, wood: softwood, source: EN 338, f_m_k: 20, f_t_0_k: 11.5, f_t_90_k: 0.4, f_c_0_k: 19, f_c_90_k: 2.3, f_v_k: 3.6,
     E_0_mean: 9500, E_0_05: 6400, E_90_mean: 320, G_mean: 590, rho_k: 330, rho_mean: 400}
  - {id: C22, wood: softwood, source: EN 338, f_m_k: 22, f_t_0_k: 13, f_t_90_k: 0.4, f_c_0_k: 20, f_c_90_k: 2.4, f_v_k: 3.8,
     E_0_mean: 10000, E_0_05: 6700, E_90_mean: 330, G_mean: 630, rho_k: 340, rho_mean: 410}
  - {id: C24, wood: softwood, source: EN 338, f_m_k: 24, f_t_0_k: 14.5, f_t_90_k: 0.4, f_c_0_k: 21, f_c_90_k: 2.5, f_v_k: 4,
     E_0_mean: 11000, E_0_05: 7400, E_90_mean: 370, G_mean: 690, rho_k: 350, rho_mean: 420}
  - {id: C27, wood: softwood, source: EN 338, f_m_k: 27, f_t_0_k: 16.5, f_t_90_k: 0.4, f_c_0_k: 22, f_c_90_k: 2.5, f_v_k: 4,
     E_0_mean: 11500, E_0_05: 7700, E_90_mean: 380, G_mean: 720, rho_k: 360, rho_mean: 430}
  - {id: C30, wood: softwood, source: EN 338, f_m_k: 30, f_t_0_k: 19, f_t_90_k: 0.4, f_c_0_k: 24, f_c_90_k: 2.7, f_v_k: 4,
     E_0_mean: 12000, E_0_05: 8000, E_90_mean: 400, G_mean: 750, rho_k: 380, rho_mean: 460}
  - {id: C35, wood: softwood, source: EN 338, f_m_k: 35, f_t_0_k: 22.5, f_t_90_k: 0.4, f_c_0_k: 25, f_c_90_k: 2.7, f_v_k: 4,
     E_0_mean: 13000, E_0_05: 8700, E_90_mean: 430, G_mean: 810, rho_k: 390, rho_mean: 470}
  - {id: C40, wood: softwood, source: EN 338, f_m_k: 40, f_t_0_k: 26, f_t_90_k: 0.4, f_c_0_k: 27, f_c_90_k: 2.8, f_v_k: 4,
     E_0_mean: 14000, E_0_05: 9400, E_90_mean: 470, G_mean: 880, rho_k: 400, rho_mean: 480}
  - {id: C45, wood: softwood, source: EN 338, f_m_k: 45, f_t_0_k: 30, f_t_90_k: 0.4, f_c_0_k: 29, f_c_90_k: 2.9, f_v_k: 4,
     E_0_mean: 15000, E_0_05: 10100, E_90_mean: 500, G_mean: 940, rho_k: 410, rho_mean: 490}
  - {id: C50, wood: softwood, source: EN 338, f_m_k: 50, f_t_0_k: 33.5, f_t_90_k: 0.4, f_c_0_k: 30, f_c_90_k: 3, f_v_k: 4,
     E_0_mean: 16000, E_0_05: 10700, E_90_mean: 530, G_mean: 1000, rho_k: 430, rho_mean: 520}
  - {id: D18, wood: hardwood, source: EN 338, f_m_k: 18, f_t_0_k: 11, f_t_90_k: 0.6, f_c_0_k: 18, f_c_90_k: 4.8, f_v_k: 3.5,
     E_0_mean: 9500, E_0_05: 8000, E_90_mean: 630, G_mean: 590, rho_k: 475, rho_mean: 570}
  - {id: D24, wood: hardwood, source: EN 338, f_m_k: 24, f_t_0_k: 14, f_t_90_k: 0.6, f_c_0_k: 21, f_c_90_k: 4.9, f_v_k: 3.7,
     E_0_mean: 10000, E_0_05: 8400, E_90_mean: 670, G_mean: 630, rho_k: 485, rho_mean: 580}
  - {id: D27, wood: hardwood, source: EN 338, f_m_k: 27, f_t_0_k: 16, f_t_90_k: 0.6, f_c_0_k: 22, f_c_90_k: 5.1, f_v_k: 3.8,
     E_0_mean: 10500, E_0_05: 8800, E_90_mean: 700, G_mean: 660, rho_k: 510, rho_mean: 610}
  - {id: D30, wood: hardwood, source: EN 338, f_m_k: 30, f_t_0_k: 18, f_t_90_k: 0.6, f_c_0_k: 24, f_c_90_k: 5.3, f_v_k: 3.9,
     E_0_mean: 11000, E_0_05: 9200, E_90_mean: 730, G_mean: 690, rho_k: 530, rho_mean: 640}
  - {id: D35, wood: hardwood, source: EN 338, f_m_k: 35, f_t_0_k: 21, f_t_90_k: 0.6, f_c_0_k: 25, f_c_90_k: 5.4, f_v_k: 4.1,
     E_0_mean: 12000, E_0_05: 10100, E_90_mean: 800, G_mean: 750, rho_k: 540, rho_mean: 650}
  - {id: D40, wood: hardwood, source: EN 338, f_m_k: 40, f_t_0_k: 24, f_t_90_k: 0.6, f_c_0_k: 27, f_c_90_k: 5.5, f_v_k: 4.2,
     E_0_mean: 13000, E_0_05: 10900, E_90_mean: 870, G_mean: 810, rho_k: 550, rho_mean: 660}
  - {id: D45, wood: hardwood, source: EN 338, f_m_k: 45, f_t_0_k: 27, f_t_90_k: 0.6, f_c_0_k: 29, f_c_90_k: 5.8, f_v_k: 4.4,
     E_0_mean: 13500, E_0_05: 11300, E_90_mean: 900, G_mean: 840, rho_k: 580, rho_mean: 700}
  - {id: D50, wood: hardwood, source: EN 338, f_m_k: 50, f_t_0_k: 30, f_t_90_k: 0.6, f_c_0_k: 30, f_c_90_k: 6.2, f_v_k: 4.5,
     E_0_mean: 14000, E_0_05: 11800, E_90_mean: 930, G_mean: 880, rho_k: 620, rho_mean: 740}
  - {id: D55, wood: hardwood, source: EN 338, f_m_k: 55, f_t_0_k: 33, f_t_90_k: 0.6, f_c_0_k: 32, f_c_90_k: 6.6, f_v_k: 4.7,
     E_0_mean: 15500, E_0_05: 13000, E_90_mean: 1030, G_mean: 970, rho_k: 660, rho_mean: 790}
  - {id: D60, wood: hardwood, source: EN 338, f_m_k: 60, f_t_0_k: 36, f_t_90_k: 0.6, f_c_0_k: 33, f_c_90_k: 10.5, f_v_k: 4.8,
     E_0_mean: 17000, E_0_05: 14300, E_90_mean: 1130, G_mean: 1060, rho_k: 700, rho_mean: 840}
  - {id: D65, wood: hardwood, source: EN 338, f_m_k: 65, f_t_0_k: 39, f_t_90_k: 0.6, f_c_0_k: 35, f_c_90_k: 11.3, f_v_k: 5,
     E_0_mean: 18500, E_0_05: 15500, E_90_mean: 1230, G_mean: 1160, rho_k: 750, rho_mean: 900}
  - {id: D70, wood: hardwood, source: EN 338, f_m_k: 70, f_t_0_k: 42, f_t_90_k: 0.6, f_c_0_k: 36, f_c_90_k: 12, f_v_k: 5,
     E_0_mean: 20000, E_0_05: 16800, E_90_mean: 1330, G_mean: 1250, rho_k: 800, rho_mean: 960}
  - {id: D75, wood: hardwood, source: EN 338, f_m_k: 75, f_t_0_k: 45, f_t_90_k: 0.6, f_c_0_k: 37, f_c_90_k: 12.8, f_v_k: 5,
     E_0_mean: 22000, E_0_05: 18500, E_90_mean: 1470, G_mean: 1380, rho_k: 850, rho_mean: 1020}
  - {id: D80, wood: hardwood, source: EN 338, f_m_k: 80, f_t_0_k: 48, f_t_90_k: 0.6, f_c_0_k: 38, f_c_90_k: 13.5, f_v_k: 5,
     E_0_mean: 24000, E_0_05: 20200, E_90_mean: 1600, G_mean: 1500, rho_k: 900, rho_mean: 1080}
  - {id: GL20h, wood: glulam, source: EN 14080, f_m_k: 20, f_t_0_k: 16, f_t_90_k: 0.5, f_c_0_k: 20, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 8400, E_0_05: 7000, E_90_mean: 300, G_mean: 650, rho_k: 340, rho_mean: 370}
  - {id: GL22h, wood: glulam, source: EN 14080, f_m_k: 22, f_t_0_k: 17.6, f_t_90_k: 0.5, f_c_0_k: 22, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 10500, E_0_05: 8800, E_90_mean: 300, G_mean: 650, rho_k: 370, rho_mean: 410}
  - {id: GL24h, wood: glulam, source: EN 14080, f_m_k: 24, f_t_0_k: 19.2, f_t_90_k: 0.5, f_c_0_k: 24, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 11500, E_0_05: 9600, E_90_mean: 300, G_mean: 650, rho_k: 385, rho_mean: 420}
  - {id: GL26h, wood: glulam, source: EN 14080, f_m_k: 26, f_t_0_k: 20.8, f_t_90_k: 0.5, f_c_0_k: 26, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 12100, E_0_05: 10100, E_90_mean: 300, G_mean: 650, rho_k: 405, rho_mean: 445}
  - {id: GL28h, wood: glulam, source: EN 14080, f_m_k: 28, f_t_0_k: 22.3, f_t_90_k: 0.5, f_c_0_k: 28, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 12600, E_0_05: 10500, E_90_mean: 300, G_mean: 650, rho_k: 425, rho_mean: 460}
  - {id: GL30h, wood: glulam, source: EN 14080, f_m_k: 30, f_t_0_k: 24, f_t_90_k: 0.5, f_c_0_k: 30, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 13600, E_0_05: 11300, E_90_mean: 300, G_mean: 650, rho_k: 430, rho_mean: 480}
  - {id: GL32h, wood: glulam, source: EN 14080, f_m_k: 32, f_t_0_k: 25.6, f_t_90_k: 0.5, f_c_0_k: 32, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 14200, E_0_05: 11800, E_90_mean: 300, G_mean: 650, rho_k: 440, rho_mean: 490}
  - {id: GL20c, wood: glulam, source: EN 14080, f_m_k: 20, f_t_0_k: 15, f_t_90_k: 0.5, f_c_0_k: 18.5, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 10400, E_0_05: 8600, E_90_mean: 300, G_mean: 650, rho_k: 355, rho_mean: 390}
  - {id: GL22c, wood: glulam, source: EN 14080, f_m_k: 22, f_t_0_k: 16, f_t_90_k: 0.5, f_c_0_k: 20, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 10400, E_0_05: 8600, E_90_mean: 300, G_mean: 650, rho_k: 355, rho_mean: 390}
  - {id: GL24c, wood: glulam, source: EN 14080, f_m_k: 24, f_t_0_k: 17, f_t_90_k: 0.5, f_c_0_k: 21.5, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 11000, E_0_05: 9100, E_90_mean: 300, G_mean: 650, rho_k: 365, rho_mean: 400}
  - {id: GL26c, wood: glulam, source: EN 14080, f_m_k: 26, f_t_0_k: 19, f_t_90_k: 0.5, f_c_0_k: 23.5, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 12000, E_0_05: 10000, E_90_mean: 300, G_mean: 650, rho_k: 385, rho_mean: 420}
  - {id: GL28c, wood: glulam, source: EN 14080, f_m_k: 28, f_t_0_k: 19.5, f_t_90_k: 0.5, f_c_0_k: 24, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 12500, E_0_05: 10400, E_90_mean: 300, G_mean: 650, rho_k: 390, rho_mean: 420}
  - {id: GL30c, wood: glulam, source: EN 14080, f_m_k: 30, f_t_0_k: 19.5, f_t_90_k: 0.5, f_c_0_k: 24.5, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 13000, E_0_05: 10800, E_90_mean: 300, G_mean: 650, rho_k: 390, rho_mean: 430}
  - {id: GL32c, wood: glulam, source: EN 14080, f_m_k: 32, f_t_0_k: 19.5, f_t_90_k: 0.5, f_c_0_k: 24.5, f_c_90_k: 2.5, f_v_k: 3.5,
     E_0_mean: 13500, E_0_05: 11200, E_90_mean: 300, G_mean: 650, rho_k: 400, rho_mean: 440}
