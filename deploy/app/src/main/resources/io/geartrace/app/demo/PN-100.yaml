part: PN-100
revision: A
name: Simulated spur pinion
geometry: {module: 2, teeth: 30, pressure_angle: 20, face_width: 20}
accuracy: {standard: "iso-1328-1:2013", class: 7}
kchart:
  profile:
    align: best-fit
    upper: [[5.0, 0], [14.5, 0]]
    lower: [[5.0, -16], [9.75, -10], [14.5, -16]]
