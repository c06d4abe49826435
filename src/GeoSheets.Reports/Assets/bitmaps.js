// @ts-check
// Draws the pictures of a Word file as PNG, and leaves each in an output element, which is empty if it could not be drawn.
(async () => {
  'use strict';

  const SHARPNESS = 2.5;
  const LONGEST_SIDE = 2400;

  /** @typedef {{ width: number, height: number, source: string | null, figure: string | null }} Order */
  /** @type {Order[]} */
  const orders = JSON.parse(document.body.getAttribute('data-orders') ?? '[]');
  const plotly = /** @type {{ toImage: (figure: object, options: object) => Promise<string> }} */ (Reflect.get(window, 'Plotly'));

  /** @param {Order} order */
  const draw = async ({ width, height, source, figure }) => {
    const image = new Image();
    const address = source ?? await plotly.toImage(JSON.parse(figure ?? '{}'), { format: 'svg', width, height });
    await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject, src: address }));
    const scale = Math.min(address.startsWith('data:image/svg') ? SHARPNESS : 1, LONGEST_SIDE / Math.max(width, height));
    const canvas = document.createElement('canvas');
    canvas.width = Math.ceil(width * scale);
    canvas.height = Math.ceil(height * scale);
    const paper = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    paper.fillStyle = '#fff';
    paper.fillRect(0, 0, canvas.width, canvas.height);
    paper.drawImage(image, 0, 0, canvas.width, canvas.height);
    return canvas.toDataURL('image/png').split(',')[1] ?? '';
  };

  document.body.removeAttribute('data-orders');
  document.body.replaceChildren();
  document.body.hidden = true;
  for (const order of orders) {
    const answer = document.createElement('output');
    answer.textContent = await draw(order).catch(() => '');
    document.body.append(answer);
  }
})();
