// Colours after Okabe and Ito, with Tol's indigo, which stay apart for colour-blind readers. Beyond them come stripes.

const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#332288', '#999999'];
const INK = '#1b2533';
const MUTED = '#586577';
const ALARM = {colour: '#b3261e', stripes: 1};
const DASHES = [[], [6, 3], [2, 3], [8, 3, 2, 3]];

const paint = index => ({colour: COLOURS[index % COLOURS.length], stripes: Math.floor(index / COLOURS.length)});

/** Each component has one paint on the whole page. Those that move the most energy get the first. */
const paintOf = (() => {
  const ports = grouped([...entries('given'), ...entries('taken')], port => port.ledger.id);
  const ids = [...ports].map(([id, own]) => ({id, energy: total(own.map(port => total(port.values)))}))
    .sort((a, b) => b.energy - a.energy).map(item => item.id);
  return id => paint(ids.includes(id) ? ids.indexOf(id) : COLOURS.length - 1);
})();

function canvas(width, height) {
  return Object.assign(el('canvas'), {width, height}).getContext('2d');
}

/** A paint as a canvas's fill style. */
function fillOf({colour, stripes}) {
  if (!stripes) return colour;
  const size = Math.round((4 + 2 * Math.ceil(stripes / 2)) * devicePixelRatio);
  const tile = canvas(size, size);
  tile.fillStyle = colour;
  tile.fillRect(0, 0, size, size);
  tile.strokeStyle = '#fff';
  tile.lineWidth = devicePixelRatio;
  for (const x of [-size, 0, size]) {
    tile.moveTo(x, stripes % 2 ? size : 0);
    tile.lineTo(x + size, stripes % 2 ? 0 : size);
  }
  tile.stroke();
  return tile.createPattern(tile.canvas, 'repeat');
}

/** The key to an area, or to a line if the paint has a dash, or to dots. */
function swatch(look) {
  const pen = canvas(look.dash ? 36 : 24, 24);
  pen.fillStyle = fillOf(look);
  if (look.dots) {
    pen.arc(18, 12, 7, 0, 2 * Math.PI);
    pen.fill();
  } else if (look.dash) {
    Object.assign(pen, {strokeStyle: look.colour, lineWidth: 4});
    pen.setLineDash(look.dash.map(length => 2 * length));
    pen.moveTo(0, 12);
    pen.lineTo(36, 12);
    pen.stroke();
  } else {
    pen.fillRect(0, 0, 24, 24);
  }
  pen.canvas.className = look.dash ? 'swatch line' : 'swatch';
  return pen.canvas;
}
