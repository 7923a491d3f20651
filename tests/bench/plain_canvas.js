// Times a plugin's function on a plain canvas in memory: plain_canvas.js PLUGIN SCENE-AS-JSON RUNS.
"use strict";

class Canvas {
  constructor(side) {
    this.width = this.height = side;
    this.pixels = new Array(side * side).fill("#ffffff");
  }

  getPixel(x, y) {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? this.pixels[y * this.width + x] : null;
  }

  setPixel(x, y, color) {
    if (x >= 0 && y >= 0 && x < this.width && y < this.height) this.pixels[y * this.width + x] = color;
  }
}

const source = require("node:fs").readFileSync(process.argv[2], "utf8");
const isSeedFill = source.includes("fillSeed");
const entry = new Function(`${source}\nreturn ${isSeedFill ? "fillSeed" : "fillPolygon"};`)();
const scene = JSON.parse(process.argv[3]);
const ring = scene.ring.map(([x, y]) => ({ x, y }));
const polygon = { edges: ring.map((point, i) => [point, ring[(i + 1) % ring.length]]), color: "#2a7ab9" };
const times = [];
for (let run = 0; run <= Number(process.argv[4]); run++) {
  const canvas = new Canvas(scene.side);
  const start = performance.now();
  if (isSeedFill) entry(canvas, 0, 0, polygon.color, "#000000");
  else entry(canvas, polygon);
  times.push(performance.now() - start);
}
console.log(times.slice(1).sort((a, b) => a - b)[(times.length - 1) >> 1]);
