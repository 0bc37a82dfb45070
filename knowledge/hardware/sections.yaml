# Hot-rolled flat bars, in mm.
flat_bars:
  - {width: 20, thicknesses: [5, 6, 8, 10, 12, 15], source: EN 10058}
  - {width: 25, thicknesses: [5, 6, 8, 10, 12, 15], source: EN 10058}
  - {width: 30, thicknesses: [4, 5, 6, 8, 10, 12, 15, 20], source: EN 10058}
  - {width: 40, thicknesses: [4, 5, 6, 8, 10, 12, 15, 20, 25, 30], source: EN 10058}
  - {width: 50, thicknesses: [4, 5, 6, 8, 10, 12, 15, 20, 25, 30], source: EN 10058}
  - {width: 60, thicknesses: [4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40], source: EN 10058}
  - {width: 70, thicknesses: [5, 6, 8, 10, 12, 15, 20, 25, 30, 40], source: EN 10058}
  - {width: 80, thicknesses: [5, 6, 8, 10, 12, 15, 20, 25, 30, 40], source: EN 10058}
  - {width: 100, thicknesses: [5, 6, 8, 10, 12, 15, 20, 25, 30], source: EN 10058}
  - {width: 120, thicknesses: [6, 8, 10, 12, 15, 20, 25, 30], source: EN 10058}
  - {width: 150, thicknesses: [6, 8, 10, 12, 15, 20, 25, 30], source: EN 10058}
  - {width: 200, thicknesses: [8, 10, 12, 15, 20, 25, 30], source: EN 10058}
# Sawn softwood in the sizes that yards commonly stock, in mm.
sawn_timber:
  - {thickness: 38, depths: [75, 100, 125, 150, 175, 200, 225], source: common stock}
  - {thickness: 50, depths: [75, 100, 125, 150, 175, 200, 225, 250, 300], source: common stock}
  - {thickness: 63, depths: [100, 125, 150, 175, 200, 225, 250], source: common stock}
  - {thickness: 75, depths: [100, 125, 150, 175, 200, 225, 250, 275, 300], source: common stock}
  - {thickness: 100, depths: [100, 150, 200, 225, 250, 300], source: common stock}
  - {thickness: 150, depths: [150, 200, 250, 300], source: common stock}
  - {thickness: 200, depths: [200, 250, 300], source: common stock}
  - {thickness: 250, depths: [250, 300], source: common stock}
  - {thickness: 300, depths: [300], source: common stock}
