# Fully threaded self-tapping screws in the diameters and lengths that makers commonly stock, in mm.
# No maker is assumed: the core is 0.65·d, within the 0.6 to 0.75 that EN 1995-1-1 8.7.2 covers, and
# the wire is given a low strength. A survey can give a product's own declared values instead.
screws:
  - {diameter: 6, core: 3.9, head: 8, f_u: 600, source: generic screw,
     lengths: [80, 100, 120, 140, 160, 180, 200]}
  - {diameter: 8, core: 5.2, head: 10, f_u: 600, source: generic screw,
     lengths: [100, 120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 350, 400]}
  - {diameter: 10, core: 6.5, head: 13, f_u: 600, source: generic screw,
     lengths: [120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 350, 400, 450, 500, 600]}
  - {diameter: 12, core: 7.8, head: 15, f_u: 600, source: generic screw,
     lengths: [160, 200, 220, 240, 260, 280, 300, 350, 400, 450, 500, 600]}
  - {diameter: 6, core: 3.9, head: 8, f_u: 500, stainless: true, source: generic screw,
     lengths: [80, 100, 120, 140, 160, 180, 200]}
  - {diameter: 8, core: 5.2, head: 10, f_u: 500, stainless: true, source: generic screw,
     lengths: [120, 140, 160, 180, 200, 220, 240, 260, 280, 300]}
  - {diameter: 10, core: 6.5, head: 13, f_u: 500, stainless: true, source: generic screw,
     lengths: [160, 200, 220, 240, 260, 280, 300, 350, 400]}
